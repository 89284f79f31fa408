// Backward nondeterministic DAWG matching with BigInt masks: reads from the right, but uses neither Boyer-Moore rule.
export function boyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, out: number[] = [];
  const mask = new Map<string, bigint>();
  [...pattern].reverse().forEach((c, i) => mask.set(c, (mask.get(c) ?? 0n) | (1n << BigInt(i))));
  const top = 1n << BigInt(m - 1);
  for (let s = 0; s + m <= text.length; ) {
    let j = m, shift = m, alive = (top << 1n) - 1n;
    while (alive && j > 0) {
      alive &= mask.get(text[s + --j]) ?? 0n;
      if (alive & top) {
        if (j > 0) shift = j;
        else out.push(s);
      }
      alive <<= 1n;
    }
    s += shift;
  }
  return out;
}
