const same = (a: string, b: string) => a === b;

export const horspool = (text: string, pattern: string): number[] => {
  const m = pattern.length;
  const shifts = new Map([...pattern.slice(0, -1)].map((c, j) => [c, m - 1 - j]));
  const matches = (i: number, j: number): boolean => j === m || (same(text[i + j], pattern[j]) && matches(i, j + 1));
  const from = (i: number): number[] =>
    i + m > text.length ? [] : [...(matches(i, 0) ? [i] : []), ...from(i + (shifts.get(text[i + m - 1]) ?? m))];
  return from(0);
};
