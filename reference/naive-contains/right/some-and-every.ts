export const naiveContains = (text: string, pattern: string): boolean =>
  [...text].some((_, start) => [...pattern].every((c, j) => c === text[start + j]));
