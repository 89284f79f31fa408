// Follows the table, but shifts by only 1 on a character that has no row.
export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  const found: number[] = [];
  for (let i = 0; i + pattern.length <= text.length; ) {
    let j = 0;
    while (j < pattern.length && text[i + j] === pattern[j]) j++;
    if (j === pattern.length) found.push(i++);
    else i += table.get(text[i + j])?.[j] ?? 1;
  }
  return found;
}
