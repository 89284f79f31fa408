// status: wrong-answer
// en: After a mismatch you fall back only once. The shorter border may fail on the same character too.
// fr: Après un échec, vous ne vous repliez qu’une fois. Or le bord plus court peut échouer sur le même caractère.
export function kmp(text: string, pattern: string): number[] {
  const failure = [0];
  for (let i = 1, k = 0; i < pattern.length; i++) {
    while (k > 0 && pattern[k] !== pattern[i]) k = failure[k - 1];
    if (pattern[k] === pattern[i]) k++;
    failure.push(k);
  }
  const positions: number[] = [];
  for (let i = 0, k = 0; i < text.length; i++) {
    if (k > 0 && pattern[k] !== text[i]) k = failure[k - 1];
    if (pattern[k] === text[i]) k++;
    if (k === pattern.length) {
      positions.push(i - k + 1);
      k = failure[k - 1];
    }
  }
  return positions;
}
