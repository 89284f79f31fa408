const same = (a: string, b: string) => a === b;

function* occurrences(text: string, pattern: string) {
  const step = (table: number[], k: number, c: string): number =>
    same(pattern[k], c) ? k + 1 : k === 0 ? 0 : step(table, table[k - 1], c);
  const plain = [...pattern].slice(1).reduce((f, c, i) => [...f, step(f, f[i], c)], [0]);
  const strong = plain.reduce<number[]>((g, k, i) => [...g, k > 0 && same(pattern[k], pattern[i + 1]) ? g[k - 1] : k], []);
  let k = 0;
  for (const [i, c] of text.split("").entries()) {
    k = step(strong, k, c);
    if (k === pattern.length) {
      yield i + 1 - k;
      k = strong[k - 1];
    }
  }
}

export const kmpStrong = (text: string, pattern: string) => [...occurrences(text, pattern)];
