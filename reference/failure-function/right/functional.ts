const same = (a: string, b: string) => a === b;

export const failureFunction = (pattern: string): number[] => {
  const extend = (table: number[], k: number, c: string): number =>
    same(pattern[k], c) ? k + 1 : k === 0 ? 0 : extend(table, table[k - 1], c);
  return [...pattern].slice(1).reduce((table, c, i) => [...table, extend(table, table[i], c)], [0]);
};
