/** The distance back from `offset` to the nearest `character`, or to just before the pattern. */
function shiftFor(pattern: string, offset: number, character: string): number {
  let k = offset - 1;
  while (k >= 0 && pattern[k] !== character) k--;
  return offset - k;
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
