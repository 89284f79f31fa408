// Contest code: both strings are reversed, so windows slide down and are scanned forwards, up to a limit.
export function boyerMooreGalil(T, P) {
  const a = [...T].reverse().join(""), b = [...P].reverse().join(""), n = a.length, m = b.length;
  const f = [-1], g = Array(m + 1).fill(0), d = {}, ans = [];
  for (let i = 0, k = -1; i < m; f[++i] = ++k)
    for (; ~k && b[k] != b[i]; k = f[k]) g[k] ||= i - k;
  for (let v = m, k = f[m]; v >= 0; v--) {
    while (k > v) k = f[k];
    g[v] ||= m - k;
  }
  for (let i = m; i--; ) d[b[i]] = i;
  for (let x = n - m, lim = m; x >= 0; ) {
    let v = 0;
    while (v < lim && a[x + v] == b[v]) v++;
    if (v == lim) ans.push(n - m - x), (x -= lim = g[m]);
    else (x -= Math.max(g[v], (d[a[x + v]] ?? m) - v)), (lim = m);
  }
  return ans;
}
