// status: wrong-answer
// en: Your bits are in the opposite order. The first character of the pattern has bit 0, the one worth 1.
// fr: Vos bits sont dans l’ordre inverse. Le premier caractère du motif correspond au bit 0, celui de poids 1.
export function shiftAndMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) {
    const earlier = masks.get(pattern[i]) ?? 0;
    masks.set(pattern[i], earlier | (1 << (pattern.length - 1 - i)));
  }
  return masks;
}
