// Embedded C: letters are ranked into a tiny mask table, and the state lives in a typed register.
const rank = new Uint8Array(256);
const mask = new Int32Array(32);
const reg = new Int32Array(1);

export function shiftAnd(text: string, pattern: string): number[] {
  rank.fill(0);
  mask.fill(0);
  let sigma = 0, hi = 0;
  for (let i = 0; i < pattern.length; i++) {
    const c = pattern.charCodeAt(i) & 0xff;
    if (!rank[c]) rank[c] = ++sigma;
    mask[rank[c]] |= hi = 1 << i;
  }
  const out: number[] = [];
  reg[0] = 0;
  for (let i = 0; i != text.length; ) {
    reg[0] <<= 1;
    reg[0]++;
    reg[0] &= mask[rank[text.charCodeAt(i++) & 0xff]];
    if (reg[0] & hi) out.push(i - pattern.length);
  }
  return out;
}
