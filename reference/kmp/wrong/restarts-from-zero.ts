// status: wrong-answer
// en: After a mismatch you drop straight to the empty border. A shorter border that is not empty may still extend.
// fr: Après un échec, vous retombez directement sur le bord vide. Un bord plus court, mais non vide, peut encore se prolonger.
function failureFunction(pattern: string): number[] {
  const failure = [0];
  let border = 0;
  for (let i = 1; i < pattern.length; i++) {
    while (border > 0 && pattern[border] !== pattern[i]) border = failure[border - 1];
    if (pattern[border] === pattern[i]) border++;
    failure.push(border);
  }
  return failure;
}

export function kmp(text: string, pattern: string): number[] {
  const failure = failureFunction(pattern);
  const positions: number[] = [];
  let matched = 0;
  for (let i = 0; i < text.length; i++) {
    if (pattern[matched] !== text[i]) matched = 0;
    if (pattern[matched] === text[i]) matched++;
    if (matched === pattern.length) {
      positions.push(i - matched + 1);
      matched = failure[matched - 1];
    }
  }
  return positions;
}
