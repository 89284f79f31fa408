// Multi-pattern Shift-And: all the patterns joined, one huge bigint of partial matches.
export function ahoCorasick(text: string, patterns: string[]): [number, number][] {
  const masks = new Map<string, bigint>();
  [...patterns.join("")].forEach((c, j) => masks.set(c, (masks.get(c) ?? 0n) | (1n << BigInt(j))));
  const owner = new Map<bigint, number>();
  let firsts = 0n, lasts = 0n, bit = 1n;
  patterns.forEach((p, k) => {
    firsts |= bit;
    bit <<= BigInt(p.length);
    lasts |= bit >> 1n;
    owner.set(bit >> 1n, k);
  });
  const found: [number, number][] = [];
  let state = 0n;
  for (let i = 0; i < text.length; i++) {
    state = ((state << 1n) | firsts) & (masks.get(text[i]) ?? 0n);
    for (let done = state & lasts; done; done &= done - 1n) {
      const k = owner.get(done & -done)!;
      found.push([k, i + 1 - patterns[k].length]);
    }
  }
  return found;
}
