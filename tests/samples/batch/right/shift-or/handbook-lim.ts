// Charras-Lecroq: unsigned words, an array indexed by code, and the test state < lim.
export function shiftOrMasks(x: string): number[] {
  const S = new Array(256).fill(~0 >>> 0);
  for (let i = 0, j = 1; i < x.length; ++i, j <<= 1) S[x.charCodeAt(i)] = (S[x.charCodeAt(i)] & ~j) >>> 0;
  return S;
}
export function shiftOr(y: string, x: string): number[] {
  const S = shiftOrMasks(x), m = x.length, out: number[] = [];
  let lim = 0;
  for (let i = 0; i < m; ++i) lim |= 1 << i;
  lim = ~(lim >>> 1) >>> 0;
  for (let state = ~0 >>> 0, j = 0; j < y.length; ++j) {
    state = ((state << 1) | S[y.charCodeAt(j)]) >>> 0;
    if (state < lim) out.push(j - m + 1);
  }
  return out;
}
