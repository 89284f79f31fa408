// Competitive: the sorted positions of each code, and lower_bound for the nearest one on the left.
export function skipSearch(s: string, p: string): number[] {
  const n = s.length, m = p.length, ans: number[] = [];
  const pos = Array.from({ length: 256 }, () => [-1]);
  for (let j = 0; j < m; j++) pos[p.charCodeAt(j)].push(j);
  for (let i = 0, j = 0; i + m <= n; ) {
    const c = s.charCodeAt(i + j);
    if (c == p.charCodeAt(j)) {
      if (++j == m) ans.push(i++), (j = 0);
      continue;
    }
    const v = pos[c];
    let lo = 0, hi = v.length;
    while (hi - lo > 1) {
      const mid = (lo + hi) >> 1;
      if (v[mid] < j) lo = mid; else hi = mid;
    }
    i += j - v[lo];
    j = 0;
  }
  return ans;
}
