// Knuth's d and dd' tables from the KMP paper, with Rytter's correction; one merged pointer jump.
export function boyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, n = text.length;
  const p = [NaN];
  for (let i = 0; i < m; i++) p.push(pattern.charCodeAt(i));
  const d: number[] = Array(256).fill(m), dd: number[] = [], f: number[] = [];
  for (let k = 1; k <= m; k++) {
    d[p[k]] = m - k;
    dd[k] = 2 * m - k;
  }
  let t = m + 1;
  for (let j = m; j > 0; j--, t--) {
    f[j] = t;
    while (t <= m && p[j] !== p[t]) {
      dd[t] = Math.min(dd[t], m - j);
      t = f[t];
    }
  }
  const period = t;
  for (let k = 1; k <= m; k++) {
    if (k > t) t = f[t];
    dd[k] = Math.min(dd[k], m + t - k);
  }
  const matches: number[] = [];
  for (let k = m; k <= n; ) {
    let j = m;
    while (j > 0 && text.charCodeAt(k - 1) - p[j] === 0) j--, k--;
    if (j === 0) {
      matches.push(k);
      k += m + period;
    } else k += Math.max(d[text.charCodeAt(k - 1)], dd[j]);
  }
  return matches;
}
