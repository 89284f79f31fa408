// The handbook's TBM in C style, without the u + 1 rule; linear suffix table.
const MAX = (a: number, b: number) => (a > b ? a : b);
const MIN = (a: number, b: number) => (a < b ? a : b);

function preBmGs(x: string, m: number, bmGs: number[]): void {
  const suff: number[] = new Array(m);
  let f = m - 1, g = m - 1, i, j;
  suff[m - 1] = m;
  for (i = m - 2; i >= 0; --i) {
    if (i > g && suff[i + m - 1 - f] < i - g) suff[i] = suff[i + m - 1 - f];
    else {
      g = MIN(g, i);
      f = i;
      while (g >= 0 && x[g] == x[g + m - 1 - f]) --g;
      suff[i] = f - g;
    }
  }
  for (i = 0; i < m; ++i) bmGs[i] = m;
  for (j = 0, i = m - 1; i >= 0; --i) if (suff[i] == i + 1) while (j < m - 1 - i) bmGs[j++] = m - 1 - i;
  for (i = 0; i <= m - 2; ++i) bmGs[m - 1 - suff[i]] = m - 1 - i;
}
export function turboBoyerMoore(y: string, x: string): number[] {
  const n = y.length, m = x.length, bmGs: number[] = [], bmBc: number[] = [], out: number[] = [];
  let i, j = 0, u = 0, v, shift = m;
  preBmGs(x, m, bmGs);
  for (i = 0; i < 256; ++i) bmBc[i] = m;
  for (i = 0; i < m - 1; ++i) bmBc[x.charCodeAt(i)] = m - 1 - i;
  while (j <= n - m) {
    i = m - 1;
    while (i >= 0 && x[i] == y[i + j]) {
      --i;
      if (u != 0 && i == m - 1 - shift) i -= u;
    }
    if (i < 0) {
      out.push(j);
      shift = bmGs[0];
      u = m - shift;
    } else {
      v = m - 1 - i;
      shift = MAX(MAX(u - v, bmBc[y.charCodeAt(i + j)] - m + 1 + i), bmGs[i]);
      u = shift == bmGs[i] ? MIN(m - shift, v) : 0;
    }
    j += shift;
  }
  return out;
}
