// Shift-And with BigInt masks in a generator: reads every character, never compares one.
function* ends(text: string, pattern: string): Generator<number> {
  const d = new Map<string, bigint>();
  let bit = 1n;
  for (const c of pattern) {
    d.set(c, (d.get(c) ?? 0n) | bit);
    bit <<= 1n;
  }
  let state = 0n, read = 0;
  for (const c of text) {
    read++;
    state = ((state << 1n) | 1n) & (d.get(c) ?? 0n);
    if (state & (bit >> 1n)) yield read;
  }
}
export function horspool(text: string, pattern: string): number[] {
  return Array.from(ends(text, pattern), (e) => e - pattern.length);
}
