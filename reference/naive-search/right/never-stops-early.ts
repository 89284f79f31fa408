const same = (a: string, b: string): boolean => a.charCodeAt(0) === b.charCodeAt(0);

export const naiveSearch = (text: string, pattern: string): number[] =>
  [...text]
    .map((_, start) => start)
    .filter((start) => [...pattern].map((c, j) => same(c, text.charAt(start + j))).every((agrees) => agrees));
