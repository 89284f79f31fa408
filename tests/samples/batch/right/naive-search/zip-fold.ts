// Functional: tails cut to length, zipped with the pattern, and folded with no early exit.
const zip = <A, B>(xs: A[]) => (ys: B[]): [A, B][] => xs.map((x, i) => [x, ys[i]]);
const windows = (m: number) => <A>(xs: A[]): A[][] =>
  Array.from({ length: Math.max(0, xs.length - m + 1) }, (_, i) => xs.slice(i, i + m));
const and = (bs: boolean[]) => bs.reduce((a, b) => a && b, true);

export const naiveSearch = (text: string, pattern: string): number[] =>
  windows(pattern.length)([...text])
    .map(zip<string, string>([...pattern]))
    .map((pairs) => and(pairs.map(([p, t]) => p === t)))
    .flatMap((ok, i) => (ok ? [i] : []));
