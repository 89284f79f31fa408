// Gusfield: Z values of the reversed pattern give N, then the weak L(i) and l'(i); R(x) for the bad character.
function zValues(s: string): number[] {
  const z = [s.length];
  for (let k = 1, l = 0, r = 0; k < s.length; k++) {
    let q = k < r ? Math.min(z[k - l], r - k) : 0;
    while (k + q < s.length && s[q] === s[k + q]) q++;
    z.push(q);
    if (k + q > r) [l, r] = [k, k + q];
  }
  return z;
}
export function boyerMoore(T: string, P: string): number[] {
  const n = P.length, m = T.length; // Gusfield's letters: n is the pattern's length
  const N = [0, ...zValues(P.split("").reverse().join("")).reverse()];
  const L = new Array(n + 2).fill(0);
  for (let j = 1; j < n; j++) L[n - N[j] + 1] = j;
  for (let i = 2; i <= n; i++) L[i] = Math.max(L[i - 1], L[i]);
  const l = new Array(n + 2).fill(0);
  for (let i = n; i >= 2; i--) l[i] = N[n - i + 1] === n - i + 1 ? n - i + 1 : l[i + 1];
  const R: { [x: string]: number } = {};
  for (let i = 1; i <= n; i++) R[P[i - 1]] = i;

  const occurrences: number[] = [];
  let k = n;
  while (k <= m) {
    let i = n, h = k;
    while (i > 0 && P[i - 1] === T[h - 1]) {
      i--;
      h--;
    }
    if (i === 0) {
      occurrences.push(k - n);
      k += n - l[2];
    } else {
      const bad = Math.max(1, i - (R[T[h - 1]] || 0));
      const good = i === n ? 1 : L[i + 1] > 0 ? n - L[i + 1] : n - l[i + 1];
      k += Math.max(bad, good);
    }
  }
  return occurrences;
}
