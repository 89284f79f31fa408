// Combinators: the pattern is compiled to one predicate, and the rest is checked by halving.
type Pred = (at: number) => boolean;
const always: Pred = () => true;
const both = (p: Pred, q: Pred): Pred => (at) => p(at) && q(at);

export const raita = (text: string, pattern: string): number[] => {
  const m = pattern.length;
  const letter = (k: number): Pred => ((c) => (at: number) => text.charAt(at + k) === c)(pattern.charAt(k));
  const between = (lo: number, hi: number): Pred => {
    if (hi - lo < 2) return always;
    const k = Math.floor((lo + hi) / 2);
    return both(letter(k), both(between(lo, k), between(k, hi)));
  };
  // between(0, m - 1) starts with the middle character, at floor((m - 1) / 2)
  const occurs = [letter(m - 1), letter(0), between(0, m - 1)].reduce(both);
  const table = [...pattern].reduceRight<Record<string, number>>(
    (acc, c, k) => (k === m - 1 || c in acc ? acc : Object.assign(acc, { [c]: m - 1 - k })),
    {},
  );
  const go = (at: number, acc: number[]): number[] => {
    if (at > text.length - m) return acc;
    return go(at + (table[text.charAt(at + m - 1)] ?? m), occurs(at) ? [...acc, at] : acc);
  };
  return go(0, []);
};
