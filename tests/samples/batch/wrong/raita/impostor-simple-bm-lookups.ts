// Simplified Boyer-Moore, with a grid of shifts filled on demand in place of comparisons.
export function raita(text: string, pattern: string): number[] {
  const m = pattern.length, grid = new Map<string, number[]>(), out: number[] = [];
  const row = (c: string): number[] => {
    if (!grid.has(c)) {
      const k = pattern.lastIndexOf(c);
      grid.set(c, Array.from(pattern, (x, j) => (x === c ? 0 : Math.max(1, j - k))));
    }
    return grid.get(c)!;
  };
  for (let s = 0; s + m <= text.length; ) {
    let shift = 0;
    for (let j = m - 1; j >= 0 && !shift; j--) shift = row(text[s + j])[j];
    if (!shift) out.push(s);
    s += shift || 1;
  }
  return out;
}
