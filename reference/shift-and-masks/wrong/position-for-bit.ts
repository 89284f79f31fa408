// status: wrong-answer
// en: You put the position itself in the mask. Position i is the bit worth 2 to the power i.
// fr: Vous mettez la position elle-même dans le masque. La position i correspond au bit de poids 2 puissance i.
export function shiftAndMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) {
    const earlier = masks.get(pattern[i]) ?? 0;
    masks.set(pattern[i], earlier | i);
  }
  return masks;
}
