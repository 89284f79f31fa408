// Systems style: bytes stream through a ring buffer, with a table of what each outgoing byte weighs.
export function karpRabin(text: string, pattern: string, modulus: number): number[] {
  const m = pattern.length;
  const needle = Uint8Array.from(pattern, (c) => c.charCodeAt(0));
  let target = 0, weight = 1;
  for (const b of needle) {
    target = (target * 256 + b) % modulus;
    weight = (weight * 256) % modulus;
  }
  const drop = Float64Array.from({ length: 256 }, (_, b) => modulus - ((b * weight) % modulus));
  const ring = new Uint8Array(m), out: number[] = [];
  let h = 0, head = 0;
  for (let i = 0; i < text.length; i++) {
    const b = text.charCodeAt(i);
    h = (h * 256 + b + drop[ring[head]]) % modulus;
    ring[head] = b;
    if (++head === m) head = 0;
    if (i + 1 < m || h !== target) continue;
    let k = m - 1;
    while (k >= 0 && ring[(head + k) % m] === needle[k]) k--;
    if (k < 0) out.push(i + 1 - m);
  }
  return out;
}
