// The handbook's C layout: suffixes, preBmGs and preBmBc, with the period after an occurrence.
function preBmBc(x: Uint8Array, m: number): Int32Array {
  const bmBc = new Int32Array(256).fill(m);
  for (let i = 0; i < m - 1; ++i) bmBc[x[i]] = m - i - 1;
  return bmBc;
}
function suffixes(x: Uint8Array, m: number): Int32Array {
  const suff = new Int32Array(m);
  let f = 0, g = m - 1;
  suff[m - 1] = m;
  for (let i = m - 2; i >= 0; --i) {
    if (i > g && suff[i + m - 1 - f] < i - g) suff[i] = suff[i + m - 1 - f];
    else {
      if (i < g) g = i;
      f = i;
      while (g >= 0 && x[g] == x[g + m - 1 - f]) --g;
      suff[i] = f - g;
    }
  }
  return suff;
}
function preBmGs(x: Uint8Array, m: number): Int32Array {
  const suff = suffixes(x, m), bmGs = new Int32Array(m).fill(m);
  for (let i = m - 1, j = 0; i >= 0; --i)
    if (suff[i] == i + 1) for (; j < m - 1 - i; ++j) bmGs[j] = m - 1 - i;
  for (let i = 0; i <= m - 2; ++i) bmGs[m - 1 - suff[i]] = m - 1 - i;
  return bmGs;
}
export function boyerMoore(text: string, pattern: string): number[] {
  const [y, x] = [text, pattern].map((s) => new Uint8Array(s.length).map((_, k) => s.charCodeAt(k)));
  const n = y.length, m = x.length, bmGs = preBmGs(x, m), bmBc = preBmBc(x, m), out: number[] = [];
  let i, j = 0;
  while (j <= n - m) {
    for (i = m - 1; i >= 0 && x[i] == y[i + j]; --i);
    if (i < 0) {
      out.push(j);
      j += bmGs[0];
    } else j += Math.max(bmGs[i], bmBc[y[i + j]] - m + 1 + i);
  }
  return out;
}
