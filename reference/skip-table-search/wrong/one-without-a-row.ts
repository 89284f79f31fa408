// status: over-budget
// en: On a character with no row you shift by 1 only. The window can pass it altogether.
// fr: Sur un caractère sans ligne, vous ne décalez que de 1. La fenêtre peut le dépasser entièrement.
export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  const positions: number[] = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) {
      positions.push(start);
      start++;
    } else {
      start += table.get(text[start + j])?.[j] ?? 1;
    }
  }
  return positions;
}
