// 1-based accessor functions as in the lecture notes, with table entries worked out on demand.
export function raita(text: string, pattern: string): number[] {
  const n = text.length, m = pattern.length;
  const T = (i: number) => text.charAt(i - 1);
  const P = (j: number) => pattern.charAt(j - 1);
  const known: Record<string, number> = {};
  const delta = (c: string): number => {
    if (known[c]) return known[c];
    let j = m - 1;
    while (j >= 1 && P(j) !== c) j--;
    return (known[c] = m - j);
  };
  const mid = Math.ceil(m / 2);
  const result: number[] = [];
  for (let i = m; i <= n; i += delta(T(i))) {
    if (T(i) !== P(m) || T(i - m + mid) !== P(mid) || T(i - m + 1) !== P(1)) continue;
    let j = 2;
    while (j < m && T(i - m + j) === P(j)) j++;
    if (j >= m) result.push(i - m);
  }
  return result;
}
