// C programmer: byte buffers and a memcmp that subtracts the bytes.
function bytes(s: string): Uint8Array {
  const buf = new Uint8Array(s.length);
  for (let i = 0; i < s.length; i++) buf[i] = s.charCodeAt(i);
  return buf;
}
function memcmp(a: Uint8Array, b: Uint8Array, n: number): number {
  let p = 0, q = 0, d: number;
  while (n--) if ((d = a[p++] - b[q++])) return d;
  return 0;
}
export function naiveSearch(text: string, pattern: string): number[] {
  const hay = bytes(text), needle = bytes(pattern), out: number[] = [];
  for (let off = 0; off + needle.length <= hay.length; off++)
    if (!memcmp(hay.subarray(off), needle, needle.length)) out.push(off);
  return out;
}
