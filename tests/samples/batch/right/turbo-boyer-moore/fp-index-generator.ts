// Functional: a generator lists the indexes to compare (minus the memory), and a pure step maps state to state.
type State = Readonly<{ at: number; s: number; u: number }>;

function* downFrom(hi: number, lo: number): Generator<number> {
  for (let k = hi; k >= lo; k--) yield k;
}
function* unknown(m: number, { s, u }: State): Generator<number> {
  yield* downFrom(m - 1, m - s);
  yield* downFrom(m - s - u - 1, 0);
}
const first = <A>(xs: Iterable<A>, p: (a: A) => boolean): A | undefined => {
  for (const x of xs) if (p(x)) return x;
  return undefined;
};

export const turboBoyerMoore = (text: string, pattern: string): number[] => {
  const m = pattern.length;
  const letters = [...pattern];
  const shifts = letters.map((_, i) => ({
    s: i + 1,
    clash: first(downFrom(m - 1, i + 1), (k) => letters[k] !== letters[k - i - 1]),
  }));
  const good = letters.map((_, j) => shifts.find(({ s, clash }) => (clash === undefined ? s > j : clash === j))!.s);
  const last = letters.reduce((acc, c, i) => acc.set(c, i), new Map<string, number>());

  const step = (state: State): [boolean, State] => {
    const { at, u } = state;
    const j = first(unknown(m, state), (k) => text.at(at + k) !== letters[k]);
    if (j === undefined) return [true, { at: at + good[0], s: good[0], u: m - good[0] }];
    const v = m - 1 - j;
    const s = Math.max(good[j], u - v, j - (last.get(text.at(at + j)!) ?? -1));
    return [false, { at: at + s, s, u: s === good[j] ? Math.min(v, m - s) : 0 }];
  };
  const loop = (state: State): number[] => {
    if (state.at + m > text.length) return [];
    const [hit, next] = step(state);
    return hit ? [state.at, ...loop(next)] : loop(next);
  };
  return loop({ at: 0, s: m, u: 0 });
};
