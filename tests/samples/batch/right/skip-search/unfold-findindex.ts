// Functional: an unfold over windows, findIndex for the mismatch, a reversed prefix for the shift.
function* unfold<S, A>(step: (s: S) => [A, S] | null, seed: S): Generator<A> {
  for (let r = step(seed); r; r = step(r[1])) yield r[0];
}
export const skipSearch = (text: string, pattern: string): number[] => {
  const ps = [...pattern];
  const distance = (j: number, c: string) => ps.slice(0, j).reverse().findIndex((p) => p === c) + 1 || j + 1;
  const step = (i: number): [number[], number] | null => {
    if (i + ps.length > text.length) return null;
    const j = ps.findIndex((p, k) => p !== text[i + k]);
    return j < 0 ? [[i], i + 1] : [[], i + distance(j, text[i + j])];
  };
  return [...unfold(step, 0)].flat();
};
