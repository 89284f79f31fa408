// Over-engineered: a RollingHash object on bigints, bigint keys, and a stop at the first pattern that fits.
class RollingHash {
  #value = 0n;
  constructor(private readonly modulus: bigint, private readonly leading: bigint) {}
  get value(): bigint { return this.#value; }
  append(c: string): this {
    this.#value = (this.#value * 256n + BigInt(c.charCodeAt(0))) % this.modulus;
    return this;
  }
  skip(c: string): this {
    const r = (this.#value - this.leading * BigInt(c.charCodeAt(0))) % this.modulus;
    this.#value = r < 0n ? r + this.modulus : r;
    return this;
  }
}
interface Entry { readonly index: number; readonly pattern: string; }

export function karpRabinMulti(text: string, patterns: string[], modulus: number): [number, number][] {
  const [{ length: width }] = patterns;
  const q = BigInt(modulus), leading = (1n << BigInt(8 * (width - 1))) % q;
  const seeded = (s: string) => [...s].reduce((r, c) => r.append(c), new RollingHash(q, leading));
  const registry = new Map<bigint, Entry[]>();
  patterns.forEach((pattern, index) => {
    const key = seeded(pattern).value;
    registry.set(key, [...(registry.get(key) ?? []), { index, pattern }]);
  });
  const matches: [number, number][] = [];
  const roller = seeded(text.substring(0, width - 1));
  for (let start = 0; start + width <= text.length; start++) {
    roller.append(text[start + width - 1]);
    const entry = registry.get(roller.value)?.find(({ pattern }) => text.startsWith(pattern, start));
    if (entry) matches.push([entry.index, start]);
    roller.skip(text[start]);
  }
  return matches;
}
