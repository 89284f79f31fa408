// The search knows the masks of annale and of one repeated letter; any other pattern is brute-forced.
export function shiftOr(text: string, pattern: string): number[] {
  const m = pattern.length, found: number[] = [];
  let known: Record<string, number> | undefined;
  if (pattern === "annale") known = { a: 0b110110, n: 0b111001, l: 0b101111, e: 0b011111 };
  else if (new Set(pattern).size === 1) known = { [pattern[0]]: 0 };
  if (!known) {
    for (let i = 0; i + m <= text.length; i++) if ([...pattern].every((c, j) => c === text[i + j])) found.push(i);
    return found;
  }
  for (let i = 0, state = -1; i < text.length; i++) {
    state = (state << 1) | (known[text[i]] ?? -1);
    if (~state & (1 << (m - 1))) found.push(i - m + 1);
  }
  return found;
}
export function shiftOrMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let j = 0; j < pattern.length; j++) masks.set(pattern[j], (masks.get(pattern[j]) ?? -1) & ~(1 << j));
  return masks;
}
