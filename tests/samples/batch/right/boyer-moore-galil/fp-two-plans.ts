// Functional: two precomputed lists of probes (whole pattern, last period) and a trampoline that picks one.
type Probe = Readonly<{ j: number; c: string; good: number }>;
type Bounce = number[] | (() => Bounce);

const trampoline = (b: Bounce): number[] => {
  while (typeof b === "function") b = b();
  return b;
};

export const boyerMooreGalil = (text: string, pattern: string): number[] => {
  const cs = [...pattern];
  const m = cs.length;
  // for each shift, the rightmost place where the pattern contradicts its shifted self
  const clashes = cs.map((_, d) => cs.findLastIndex((c, k) => k > d && c !== cs[k - d - 1]));
  const strong = (j: number) => 1 + clashes.findIndex((k, d) => k === j || (k < 0 && d >= j));
  const whole: Probe[] = cs.map((c, j) => ({ j, c, good: strong(j) })).reverse();
  const period = strong(0);
  const fresh = whole.slice(0, period);
  const last = Object.fromEntries(cs.map((c, j) => [c, j]));

  const run = (at: number, plan: Probe[], acc: number[]): Bounce => {
    if (at + m > text.length) return acc;
    const miss = plan.find(({ j, c }) => text[at + j] !== c);
    return miss
      ? () => run(at + Math.max(miss.good, miss.j - (last[text[at + miss.j]] ?? -1)), whole, acc)
      : () => run(at + period, fresh, [...acc, at]);
  };
  return trampoline(run(0, whole, []));
};
