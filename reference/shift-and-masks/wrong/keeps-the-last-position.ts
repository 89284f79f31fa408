// status: wrong-answer
// en: A character that repeats keeps its last position only. Add each bit to the mask that it already has.
// fr: Un caractère répété ne garde que sa dernière position. Ajoutez chaque bit au masque déjà obtenu.
export function shiftAndMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) {
    masks.set(pattern[i], 1 << i);
  }
  return masks;
}
