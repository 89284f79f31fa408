// Haskell's "tying the knot": lazily built states, each with a letter, a successor and a fallback.
type State = { done: boolean; next: (c: string) => State };
const lazy = <A>(f: () => A): (() => A) => {
  let cell: [A] | undefined;
  return () => (cell ??= [f()])[0];
};
const makeTable = ([x, ...xs]: string[], failure: (c: string) => State): State => {
  if (x === undefined) return { done: true, next: failure };
  const success = lazy(() => makeTable(xs, failure(x).next));
  return { done: false, next: (c) => (c === x ? success() : failure(c)) };
};
export const kmp = (text: string, pattern: string): number[] => {
  const letters = [...pattern];
  const start: State = makeTable(letters, () => start);
  letters.reduce((s, c) => s.next(c), start); // force every state before searching
  const hits: number[] = [];
  [...text].reduce((s, c, i) => {
    const t = s.next(c);
    if (t.done) hits.push(i + 1 - letters.length);
    return t;
  }, start);
  return hits;
};
