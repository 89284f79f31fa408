export function shiftAndMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) {
    const earlier = masks.get(pattern[i]) ?? 0;
    masks.set(pattern[i], earlier | (1 << i));
  }
  return masks;
}
