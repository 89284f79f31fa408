// Competitive: no failure function; a suffix is a border when its Z value reaches the end.
export function borders(s) {
  const n = s.length, z = new Int32Array(n), res = [];
  for (let i = 1, l = 0, r = 0; i < n; i++) {
    let k = i < r ? Math.min(r - i, z[i - l]) : 0;
    if (i + k >= r) {
      while (i + k < n && s.charCodeAt(k) == s.charCodeAt(i + k)) k++;
      l = i, r = i + k;
    }
    z[i] = k;
    if (i + k == n) res.push(k);
  }
  return [...res, 0];
}
