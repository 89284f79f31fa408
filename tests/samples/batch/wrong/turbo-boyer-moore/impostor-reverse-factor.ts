// A reverse-factor search that filters lists of pattern positions while reading each window from the right.
export function turboBoyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, places = new Map<string, Set<number>>();
  [...pattern].forEach((c, i) => places.set(c, (places.get(c) ?? new Set<number>()).add(i)));
  function* hits(): Generator<number> {
    for (let s = 0; s + m <= text.length; ) {
      let alive = Array.from({ length: m }, (_, i) => i + 1), shift = m;
      for (let j = m - 1; j >= 0 && alive.length; j--) {
        const here = places.get(text[s + j]);
        alive = alive.map((i) => i - 1).filter((i) => here?.has(i));
        if (alive[0] !== 0) continue;
        if (j === 0) yield s;
        else shift = j;
      }
      s += shift;
    }
  }
  return Array.from(hits());
}
