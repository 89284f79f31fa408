// status: wrong-answer
// en: Only patterns of one character are found, so partial matches never grow. Check that the state is kept, and shifts towards the bit of the pattern’s last character.
// fr: Seuls les motifs d’un caractère sont trouvés : les préfixes reconnus ne s’allongent jamais. Vérifiez que l’état est conservé, et qu’il se décale vers le bit du dernier caractère du motif.
function shiftAndMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) masks.set(pattern[i], (masks.get(pattern[i]) ?? 0) | (1 << i));
  return masks;
}

export function shiftAnd(text: string, pattern: string): number[] {
  const masks = shiftAndMasks(pattern);
  const wholePattern = 1 << (pattern.length - 1);
  const positions: number[] = [];
  let state = 0;
  for (let i = 0; i < text.length; i++) {
    state = ((state >> 1) | 1) & (masks.get(text[i]) ?? 0);
    if ((state & wholePattern) !== 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
