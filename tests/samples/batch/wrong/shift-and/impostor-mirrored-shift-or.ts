// Shift-Or (0 marks a match) on bigints with the bits in reverse order, as a generator.
export function shiftAnd(text: string, pattern: string): number[] {
  const m = pattern.length, ones = BigInt("0b".padEnd(m + 2, "1"));
  const masks = new Map<string, bigint>();
  for (const c of new Set(pattern)) masks.set(c, BigInt("0b" + Array.from(pattern, (p) => (p === c ? "0" : "1")).join("")));
  function* states() {
    let state = ones;
    for (const c of text) yield (state = (state >> 1n) | (masks.get(c) ?? ones));
  }
  return [...states()].flatMap((state, i) => (state % 2n === 0n ? [i - m + 1] : []));
}
