// Morris-Pratt, with mutually recursive functions and borders memoised on demand.
export function naiveSearch(text: string, pattern: string): number[] {
  const memo = new Map<number, number>([[1, 0]]);
  const border = (k: number): number => {
    if (!memo.has(k)) memo.set(k, step(border(k - 1), pattern[k - 1]));
    return memo.get(k)!;
  };
  const step = (k: number, c: string): number => (pattern[k] === c ? k + 1 : k === 0 ? 0 : step(border(k), c));
  const found: number[] = [];
  [...text].reduce((k, c, i) => {
    const next = step(k, c);
    if (next < pattern.length) return next;
    found.push(i + 1 - next);
    return border(next);
  }, 0);
  return found;
}
