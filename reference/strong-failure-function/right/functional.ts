const plain = (p: string): number[] => {
  const extend = (f: number[], k: number, c: string): number => (p[k] === c ? k + 1 : k ? extend(f, f[k - 1], c) : 0);
  return [...p].slice(1).reduce((f, c, i) => f.concat(extend(f, f[i], c)), [0]);
};

export const strongFailureFunction = (p: string): number[] =>
  plain(p).reduce<number[]>((g, k, i) => g.concat(i + 1 < p.length && p[k] === p[i + 1] ? (k ? g[k - 1] : 0) : k), []);
