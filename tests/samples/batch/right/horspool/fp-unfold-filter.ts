// Functional pipeline: unfold the list of all windows first, then filter it with every().
const unfold = <S>(ok: (s: S) => boolean, next: (s: S) => S) => (seed: S): S[] =>
  ok(seed) ? [seed, ...unfold(ok, next)(next(seed))] : [];

const distances = (cs: readonly string[]): ReadonlyMap<string, number> =>
  cs.slice(0, -1).reduce((table, c, i) => new Map(table).set(c, cs.length - 1 - i), new Map<string, number>());

export const horspool = (text: string, pattern: string): number[] => {
  const cs = Array.from(pattern);
  const d = distances(cs);
  const fits = (at: number) => at + cs.length <= text.length;
  const slide = (at: number) => at + (d.get(text[at + cs.length - 1]) ?? cs.length);
  const occurs = (at: number) => {
    return cs.every((c, k) => c === text[at + k]);
  };
  return unfold(fits, slide)(0).filter(occurs);
};
