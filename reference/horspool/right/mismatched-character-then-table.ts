const codes = (s: string) => Uint8Array.from(s, (c) => c.charCodeAt(0));

export function horspool(text: string, pattern: string): number[] {
  const [t, p] = [codes(text), codes(pattern)];
  const m = p.length;
  const d = new Int32Array(256).fill(m);
  p.subarray(0, m - 1).forEach((code, j) => (d[code] = m - 1 - j));
  const positions: number[] = [];
  for (let i = 0; i + m <= t.length; ) {
    let j = m - 1;
    while (j >= 0 && !(t[i + j] ^ p[j])) j--;
    if (j < 0) positions.push(i);
    i += j < 0 ? d[t[i + m - 1]] : Math.max(1, d[t[i + j]] - (m - 1 - j));
  }
  return positions;
}
