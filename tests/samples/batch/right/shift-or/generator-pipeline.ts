// Functional: complemented Shift-And masks, and a lazy pipeline from characters to masks to states to positions.
function* map<A, B>(f: (a: A) => B, xs: Iterable<A>) { for (const x of xs) yield f(x); }
function* scan<A, S>(f: (s: S, a: A) => S, s: S, xs: Iterable<A>) { for (const x of xs) yield (s = f(s, x)); }
function* indicesWhere<A>(f: (a: A) => boolean, xs: Iterable<A>) {
  let i = 0;
  for (const x of xs) { if (f(x)) yield i; i++; }
}
export const shiftOrMasks = (pattern: string): Map<string, number> =>
  new Map([...new Set(pattern)].map((c) => [c, ~[...pattern].reduce((bits, p, i) => bits | (Number(p === c) << i), 0)]));

export const shiftOr = (text: string, pattern: string): number[] => {
  const table = shiftOrMasks(pattern), last = pattern.length - 1;
  const masks = map((c: string) => table.get(c) ?? -1, text);
  const states = scan((s: number, b: number) => (s << 1) | b, -1, masks);
  return [...map((end: number) => end - last, indicesWhere((s: number) => ((s >> last) & 1) === 0, states))];
};
