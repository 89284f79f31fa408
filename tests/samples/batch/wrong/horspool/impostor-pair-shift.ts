// A two-character (bigram) shift search on numeric codes: longer shifts than Horspool's.
export function horspool(text: string, pattern: string): number[] {
  const P = Uint8Array.from(pattern, (c) => c.charCodeAt(0));
  const m = P.length;
  const code = (i: number) => text.charCodeAt(i);
  const pairs = new Map<number, number>();
  for (let i = 1; i < m - 1; i++) pairs.set(P[i - 1] * 256 + P[i], m - 1 - i);
  const out: number[] = [];
  for (let e = m - 1; e < text.length; ) {
    let k = 0;
    while (k < m && !(code(e - k) ^ P[m - 1 - k])) k++;
    if (k === m) out.push(e - m + 1);
    e += m === 1 ? 1 : pairs.get(code(e - 1) * 256 + code(e)) ?? (code(e) === P[0] ? m - 1 : m);
  }
  return out;
}
