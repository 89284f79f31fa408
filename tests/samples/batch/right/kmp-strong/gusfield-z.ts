// Gusfield: the sp' values come from the Z algorithm; pointers c and p count from 1.
function zValues(s: string): number[] {
  const z = new Array(s.length).fill(0);
  for (let k = 1, l = 0, r = 0; k < s.length; k++) {
    if (k < r) z[k] = Math.min(r - k, z[k - l]);
    while (k + z[k] < s.length && s[z[k]] === s[k + z[k]]) z[k]++;
    if (k + z[k] > r) [l, r] = [k, k + z[k]];
  }
  return z;
}
export function kmpStrong(T: string, P: string): number[] {
  const n = P.length, m = T.length, Z = zValues(P);
  const sp = new Array(n + 1).fill(0);
  for (let j = n - 1; j >= 1; j--) if (Z[j] > 0) sp[j + Z[j]] = Z[j];
  const F = (k: number) => sp[k - 1] + 1;
  const report: number[] = [];
  let c = 1, p = 1;
  while (c + (n - p) <= m) {
    while (p <= n && P[p - 1] === T[c - 1]) { p++; c++; }
    if (p === n + 1) report.push(c - n - 1);
    if (p === 1) c++;
    p = F(p);
  }
  return report;
}
