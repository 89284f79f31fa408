// The encyclopedia pseudocode: table T with pos and cnd, one comparison for each turn of one loop.
function kmpTable(W: string): number[] {
  const T = [-1];
  let pos = 1, cnd = 0;
  while (pos < W.length) {
    if (W[pos] === W[cnd]) {
      T[pos] = T[cnd];
    } else {
      T[pos] = cnd;
      while (cnd >= 0 && W[pos] !== W[cnd]) cnd = T[cnd];
    }
    pos += 1;
    cnd += 1;
  }
  T[pos] = cnd;
  return T;
}
export function kmpStrong(S: string, W: string): number[] {
  const T = kmpTable(W), P: number[] = [];
  let j = 0, k = 0, nP = 0;
  while (j < S.length) {
    if (W[k] === S[j]) {
      j += 1; k += 1;
      if (k === W.length) { P[nP++] = j - k; k = T[k]; }
    } else {
      k = T[k];
      if (k < 0) { j += 1; k += 1; }
    }
  }
  return P;
}
