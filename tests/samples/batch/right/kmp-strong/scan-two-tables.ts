// Functional: the plain table, then the strong one, then a scan of states that is filtered at the end.
const scan = <A, S>(xs: readonly A[], f: (s: S, a: A) => S, s: S): S[] => xs.map((x) => (s = f(s, x)));

const stepWith = (p: readonly string[], table: readonly number[]) =>
  function step(k: number, c: string): number {
    if (k === p.length) return step(table[k - 1], c);
    if (p[k] === c) return k + 1;
    return k === 0 ? 0 : step(table[k - 1], c);
  };

export function kmpStrong(text: string, pattern: string): number[] {
  const p = Object.freeze([...pattern]);
  const plain = p.slice(1).reduce((t, c, i) => [...t, stepWith(p, t)(t[i], c)], [0]);
  const strong = plain.reduce<number[]>((t, k, i) => [...t, k > 0 && p[k] === p[i + 1] ? t[k - 1] : k], []);
  return scan([...text], stepWith(p, strong), 0)
    .map((state, i) => ({ state, start: i + 1 - p.length }))
    .filter(({ state }) => state === p.length)
    .map(({ start }) => start);
}
