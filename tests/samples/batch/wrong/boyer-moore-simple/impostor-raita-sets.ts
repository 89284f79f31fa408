// Raita's search, with sets of positions looked up in place of comparisons.
export function boyerMooreSimple(text: string, pattern: string): number[] {
  const m = pattern.length;
  const where = new Map<string, Set<number>>(), hop = new Map<string, number>();
  [...pattern].forEach((c, i) => {
    where.set(c, (where.get(c) ?? new Set<number>()).add(i));
    if (i < m - 1) hop.set(c, m - 1 - i);
  });
  const order = [...new Set([m - 1, 0, m >> 1, ...Array(m).keys()])];
  const out: number[] = [];
  for (let s = 0; s + m <= text.length; s += hop.get(text[s + m - 1]) ?? m)
    if (order.every((j) => where.get(text[s + j])?.has(j))) out.push(s);
  return out;
}
