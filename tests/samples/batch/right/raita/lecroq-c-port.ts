// Port of the handbook's C: cached first, middle and last characters, then a memcmp of the inside.
const ASIZE = 256;
function preBmBc(x: string, m: number, bmBc: number[]): void {
  let i;
  for (i = 0; i < ASIZE; ++i) bmBc[i] = m;
  for (i = 0; i < m - 1; ++i) bmBc[x.charCodeAt(i)] = m - i - 1;
}
function memcmp(a: string, pa: number, b: string, pb: number, size: number): number {
  for (; size > 0; --size, ++pa, ++pb) {
    if (a.charCodeAt(pa) != b.charCodeAt(pb)) return a.charCodeAt(pa) < b.charCodeAt(pb) ? -1 : 1;
  }
  return 0;
}
export function raita(y: string, x: string): number[] {
  const m = x.length, n = y.length, bmBc: number[] = [], output: number[] = [];
  preBmBc(x, m, bmBc);
  const firstCh = x.charCodeAt(0), middleCh = x.charCodeAt(m >> 1), lastCh = x.charCodeAt(m - 1);
  let j = 0;
  while (j <= n - m) {
    const c = y.charCodeAt(j + m - 1);
    if (lastCh == c && middleCh == y.charCodeAt(j + (m >> 1)) && firstCh == y.charCodeAt(j) &&
        memcmp(x, 1, y, j + 1, m - 2) == 0)
      output.push(j);
    j += bmBc[c];
  }
  return output;
}
