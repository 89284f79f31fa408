// Naive search, recursive, testing one mask bit in place of each comparison.
export function shiftOr(text: string, pattern: string): number[] {
  const masks = shiftOrMasks(pattern);
  const bits = Array.from(text, (c) => masks.get(c) ?? ~0);
  const fits = (at: number, j: number): boolean => j === pattern.length || ((bits[at + j] | ~(1 << j)) !== -1 && fits(at, j + 1));
  return [...bits.keys()].filter((at) => at + pattern.length <= bits.length && fits(at, 0));
}
export function shiftOrMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let j = 0; j < pattern.length; j++) masks.set(pattern[j], (masks.get(pattern[j]) ?? -1) & ~(1 << j));
  return masks;
}
