// C programmer: byte buffers, a test of the last byte, then a subtracting memcmp from the left.
const UCHAR_MAX = 255;
function bytes(s: string): Uint8Array {
  const buf = new Uint8Array(s.length);
  for (let i = 0; i < s.length; ++i) buf[i] = s.charCodeAt(i) & 0xff;
  return buf;
}
function memcmp(a: Uint8Array, b: Uint8Array, len: number): number {
  for (let p = 0; len-- > 0; ++p) {
    const r = a[p] - b[p];
    if (r) return r;
  }
  return 0;
}
export function horspool(text: string, pattern: string): number[] {
  const y = bytes(text), x = bytes(pattern), n = y.length, m = x.length;
  const skip = new Uint32Array(UCHAR_MAX + 1).fill(m);
  const out: number[] = [];
  let j, c;
  for (j = 0; j < m - 1; ++j) skip[x[j]] = m - j - 1;
  for (j = 0; j <= n - m; j += skip[c]) {
    c = y[j + m - 1];
    if (c == x[m - 1] && !memcmp(y.subarray(j), x, m - 1)) out.push(j);
  }
  return out;
}
