// status: wrong-answer
// en: Every mask is twice what it should be. Position 0 is bit 0, which is worth 1.
// fr: Chaque masque vaut le double de la valeur attendue. La position 0 correspond au bit 0, de poids 1.
export function shiftAndMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) {
    const earlier = masks.get(pattern[i]) ?? 0;
    masks.set(pattern[i], earlier | (2 << i));
  }
  return masks;
}
