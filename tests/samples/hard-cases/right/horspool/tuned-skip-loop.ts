// Hume and Sunday's tuning: zero entry for the last letter, unrolled skip loop, sentinel letters after the text.
export function horspool(text: string, pattern: string): number[] {
  const n = text.length, m = pattern.length, out: number[] = [];
  if (m > n) return out;
  const skip: number[] = Array(256).fill(m);
  for (let i = 0; i < m - 1; i++) skip[pattern.charCodeAt(i)] = m - 1 - i;
  const md2 = skip[pattern.charCodeAt(m - 1)];
  skip[pattern.charCodeAt(m - 1)] = 0;
  const y = text + pattern[m - 1].repeat(m);
  for (let e = m - 1; e < n; e += md2) {
    let k = skip[y.charCodeAt(e)];
    while (k !== 0) {
      e += k; k = skip[y.charCodeAt(e)];
      e += k; k = skip[y.charCodeAt(e)];
      e += k; k = skip[y.charCodeAt(e)];
    }
    if (e >= n) break;
    let i = 0;
    while (i < m - 1 && y[e - m + 1 + i] === pattern[i]) i++;
    if (i === m - 1) out.push(e - m + 1);
  }
  return out;
}
