// status: over-budget
// en: When the character that failed is not to the left in the pattern, you shift by 1 only. The window can pass it altogether.
// fr: Quand le caractère en échec ne figure pas plus à gauche dans le motif, vous ne décalez que de 1. La fenêtre peut le dépasser entièrement.
function shiftFor(pattern: string, offset: number, character: string): number {
  let k = offset - 1;
  while (k >= 0 && pattern[k] !== character) k--;
  return k >= 0 ? offset - k : 1;
}

export function skipSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) {
      positions.push(start);
      start++;
    } else {
      start += shiftFor(pattern, j, text[start + j]);
    }
  }
  return positions;
}
