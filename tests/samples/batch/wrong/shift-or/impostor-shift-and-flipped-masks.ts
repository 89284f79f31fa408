// Shift-And (1 marks a match) as a fold, after turning the Shift-Or masks back over.
export function shiftOr(text: string, pattern: string): number[] {
  const yes = new Map([...shiftOrMasks(pattern)].map(([c, mask]) => [c, -1 - mask] as [string, number]));
  const found: number[] = [];
  Array.from(text).reduce((state, c, i) => {
    const next = (state + state + 1) & (yes.get(c) ?? 0);
    if (next >>> (pattern.length - 1)) found.push(i + 1 - pattern.length);
    return next;
  }, 0);
  return found;
}
export function shiftOrMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let j = 0; j < pattern.length; j++) masks.set(pattern[j], (masks.get(pattern[j]) ?? -1) & ~(1 << j));
  return masks;
}
