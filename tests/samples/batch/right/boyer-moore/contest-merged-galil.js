// Contest code: both rules merged into one row of 256 shifts per position, plus Galil's lower bound.
export function boyerMoore(s, p) {
  const n = s.length, m = p.length, g = Array(m).fill(m), o = Array(256).fill(-1), r = [];
  for (let d = m - 1; d; d--) {
    let k = m - 1;
    while (k >= d && p[k] == p[k - d]) k--;
    k < d ? g.fill(d, 0, d) : (g[k] = d);
  }
  for (let i = 0; i < m; i++) o[p.charCodeAt(i)] = i;
  const go = g.map((x, j) => Uint16Array.from(o, (y) => Math.max(x, j - y)));
  for (let i = 0, lo = 0; i + m <= n; ) {
    let j = m;
    while (--j >= lo && s[i + j] == p[j]);
    if (j < lo) r.push(i), (i += g[0]), (lo = m - g[0]);
    else (i += go[j][s.charCodeAt(i + j)]), (lo = 0);
  }
  return r;
}
