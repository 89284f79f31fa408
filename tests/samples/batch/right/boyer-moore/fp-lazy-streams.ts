// Haskell envy: the windows form a lazy stream, and the weak table is a find over candidate shifts.
type Stream<A> = () => { head: A; tail: Stream<A> } | undefined;

const upTo = (n: number): number[] => [...Array(n).keys()];
const unfoldr = <S, A>(f: (s: S) => [A, S] | undefined, seed: S): Stream<A> => () => {
  const r = f(seed);
  return r && { head: r[0], tail: unfoldr(f, r[1]) };
};
const toArray = <A>(s: Stream<A>): A[] => {
  const out: A[] = [];
  for (let cell = s(); cell; cell = cell.tail()) out.push(cell.head);
  return out;
};

export const boyerMoore = (text: string, pattern: string): number[] => {
  const m = pattern.length;
  const rev = [...pattern].reverse();
  const overlaps = upTo(m).map((k) => {
    const stop = rev.slice(k + 1).findIndex((c, i) => c !== rev[i]);
    return stop < 0 ? Infinity : stop;
  });
  // good[v]: the least shift that agrees with v matched characters; good[m] is the period
  const good = upTo(m + 1).map((v) => 1 + overlaps.findIndex((o) => o >= v));
  const bad = new Map([...new Set(rev.slice(1))].map((c) => [c, rev.indexOf(c, 1)]));
  const step = (end: number): [number[], number] | undefined => {
    if (end >= text.length) return undefined;
    const v = rev.findIndex((c, i) => c !== text[end - i]);
    return v < 0 ? [[end - m + 1], end + good[m]] : [[], end + Math.max(good[v], (bad.get(text[end - v]) ?? m) - v)];
  };
  return toArray(unfoldr(step, m - 1)).flat();
};
