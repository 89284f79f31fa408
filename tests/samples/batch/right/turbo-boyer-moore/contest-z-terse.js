// Contest code: Z function of the reversed pattern, everything indexed by the matched length.
export function turboBoyerMoore(s, t) {
  const n = s.length, m = t.length, p = [...t].reverse().map((c) => c.charCodeAt()), R = [];
  const z = new Int32Array(m + 1), g = new Int32Array(m + 1).fill(m), b = new Int32Array(256).fill(m);
  for (let i = 1, l = 0, r = 0; i < m; i++) {
    let k = i < r ? Math.min(r - i, z[i - l]) : 0;
    while (i + k < m && p[k] == p[i + k]) k++;
    if (i + (z[i] = k) > r) (l = i), (r = i + k);
  }
  for (let i = m; --i; ) i + z[i] < m ? (g[z[i]] = i) : g.fill(i, z[i]);
  for (let i = m; i--; ) b[p[i]] = i;
  for (let e = m - 1, u = 0, d = 0; e < n; e += d) {
    let v = 0, c;
    while (v < m && !((c = s.charCodeAt(e - v)) ^ p[v])) if (++v == d) v += u;
    d = v < m ? Math.max(g[v], b[c] - v, u - v) : (R.push(e - m + 1), g[m]);
    u = d > g[v] ? 0 : Math.min(v, m - d);
  }
  return R;
}
