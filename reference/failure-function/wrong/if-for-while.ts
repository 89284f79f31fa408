// status: wrong-answer
// en: After a mismatch you fall back only once. The shorter border may fail on the same character too.
// fr: Après un échec, vous ne vous repliez qu’une fois. Or le bord plus court peut échouer sur le même caractère.
export function failureFunction(pattern: string): number[] {
  const failure = [0];
  let border = 0;
  for (let i = 1; i < pattern.length; i++) {
    if (border > 0 && pattern[border] !== pattern[i]) border = failure[border - 1];
    if (pattern[border] === pattern[i]) border++;
    failure.push(border);
  }
  return failure;
}
