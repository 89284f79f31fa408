// The 1977 paper's fast loop with the "large" entry; delta2 is indexed by the number matched.
export function boyerMoore(text: string, pattern: string): number[] {
  const n = text.length, m = pattern.length, out: number[] = [];
  if (n < m) return out;
  const large = n + m + 1;
  const d1 = new Int32Array(256).fill(m);
  for (let j = 0; j < m; j++) d1[pattern.charCodeAt(j)] = m - 1 - j;
  const d0 = d1.slice();
  d0[pattern.charCodeAt(m - 1)] = large;
  const d2 = new Int32Array(m + 1).fill(m);
  for (let s = m - 1; s >= 1; s--) {
    let k = 0;
    while (k < m - s && pattern[m - 1 - k] === pattern[m - 1 - k - s]) k++;
    if (k === m - s) d2.fill(s, k);
    else d2[k] = s;
  }
  let i = m - 1;
  while (i < n) {
    do i += d0[text.charCodeAt(i)]; while (i < n);
    if (i < large) break;
    i -= large;
    let k = 1;
    while (k < m && text.charCodeAt(i - k) === pattern.charCodeAt(m - 1 - k)) k++;
    if (k === m) { out.push(i - m + 1); i += d2[m]; }
    else i += Math.max(d1[text.charCodeAt(i - k)] - k, d2[k]);
  }
  return out;
}
