export function shiftAndMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  [...pattern].forEach((c, i) => masks.set(c, (masks.get(c) ?? 0) | (1 << i));
  return masks;
}
