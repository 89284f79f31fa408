// status: wrong-answer
// en: When the character that failed is the first of the pattern, you take it for absent and move past it.
// fr: Quand le caractère en échec est le premier du motif, vous le croyez absent et vous le dépassez.
function shiftFor(pattern: string, offset: number, character: string): number {
  let k = offset - 1;
  while (k >= 0 && pattern[k] !== character) k--;
  return k > 0 ? offset - k : offset + 1;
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
