// status: wrong-answer
// en: The last character of the pattern is never compared, so windows that differ only there are reported.
// fr: Le dernier caractère du motif n’est jamais comparé : les fenêtres qui ne diffèrent que par lui sont retenues.
export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let j = 0;
    while (j < pattern.length - 1 && text[start + j] === pattern[j]) j++;
    if (j === pattern.length - 1) positions.push(start);
  }
  return positions;
}
