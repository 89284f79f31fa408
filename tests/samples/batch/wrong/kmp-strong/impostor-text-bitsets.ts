// Bit-parallel over the text: one bigint of positions per letter, shifted and intersected along the pattern.
export function kmpStrong(text: string, pattern: string): number[] {
  const where = new Map<string, bigint>();
  let bit = 1n;
  for (const c of text) {
    where.set(c, (where.get(c) ?? 0n) | bit);
    bit <<= 1n;
  }
  const starts = [...pattern].reduce((alive, c, j) => alive & ((where.get(c) ?? 0n) >> BigInt(j)), bit - 1n);
  return [...starts.toString(2)].reverse().flatMap((d, i) => (d === "1" ? [i] : []));
}
