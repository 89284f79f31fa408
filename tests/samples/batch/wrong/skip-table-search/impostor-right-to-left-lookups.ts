// Boyer-Moore's bad-character search: walks each window from the right, with table lookups in place of comparisons.
export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  const found: number[] = [];
  const probe = (at: number, j: number): number => (j < 0 ? 0 : (table.get(text[at + j])?.[j] ?? j + 1) || probe(at, j - 1));
  for (let at = 0; at + pattern.length <= text.length; ) {
    const shift = probe(at, pattern.length - 1);
    if (!shift) found.push(at);
    at += shift || 1;
  }
  return found;
}
