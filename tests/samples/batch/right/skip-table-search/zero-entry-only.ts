// No character is ever compared: an entry of 0 stands for a match.
export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  const found: number[] = [];
  let start = 0, j = 0;
  while (start + pattern.length <= text.length) {
    const shift = table.get(text[start + j])?.[j] ?? j + 1;
    if (shift > 0) [start, j] = [start + shift, 0];
    else if (j < pattern.length - 1) j++;
    else { found.push(start); [start, j] = [start + 1, 0]; }
  }
  return found;
}
