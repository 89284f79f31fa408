export const kmp = (text: string, pattern: string): number[] => {
  const m = pattern.length;
  const extend = (f: number[], k: number, c: string): number => (pattern[k] === c ? k + 1 : k ? extend(f, f[k - 1], c) : 0);
  const f = [...pattern].slice(1).reduce((table, c, i) => [...table, extend(table, table[i], c)], [0]);
  const go = (i: number, k: number, found: number[]): number[] => {
    if (k === m) return go(i, f[m - 1], [...found, i - m]);
    if (i === text.length) return found;
    if (text[i] === pattern[k]) return go(i + 1, k + 1, found);
    return k > 0 ? go(i, f[k - 1], found) : go(i + 1, 0, found);
  };
  return go(0, 0, []);
};
