// Shift-And on bigints, with the masks made from the zeros of the table's rows.
export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  const masks = new Map<string, bigint>();
  for (const [c, row] of table) masks.set(c, row.reduceRight((v, d) => v * 2n + (d ? 0n : 1n), 0n));
  const full = 2n ** BigInt(pattern.length - 1), found: number[] = [];
  let state = 0n;
  text.split("").forEach((c, i) => {
    state = ((state << 1n) | 1n) & (masks.get(c) ?? 0n);
    if (state >= full) found.push(i - pattern.length + 1);
  });
  return found;
}
