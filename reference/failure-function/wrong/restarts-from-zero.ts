// status: wrong-answer
// en: After a mismatch you drop straight to the empty border. A shorter border that is not empty may still extend.
// fr: Après un échec, vous retombez directement sur le bord vide. Un bord plus court, mais non vide, peut encore se prolonger.
export function failureFunction(pattern: string): number[] {
  const failure = [0];
  let border = 0;
  for (let i = 1; i < pattern.length; i++) {
    if (pattern[border] !== pattern[i]) border = 0;
    if (pattern[border] === pattern[i]) border++;
    failure.push(border);
  }
  return failure;
}
