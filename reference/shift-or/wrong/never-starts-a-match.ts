// status: wrong-answer
// en: You never find anything. Check that the shift brings a 0 into bit 0, and that the bit you test is m − 1.
// fr: Vous ne trouvez jamais rien. Vérifiez que le décalage fait entrer un 0 au bit 0, et que le bit testé est bien le bit m − 1.
const allOnes = ~0;

export function shiftOrMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) masks.set(pattern[i], (masks.get(pattern[i]) ?? allOnes) & ~(1 << i));
  return masks;
}

export function shiftOr(text: string, pattern: string): number[] {
  const masks = shiftOrMasks(pattern);
  const wholePattern = 1 << (pattern.length - 1);
  const positions: number[] = [];
  let state = allOnes;
  for (let i = 0; i < text.length; i++) {
    state = (state << 1) | 1 | (masks.get(text[i]) ?? allOnes);
    if ((state & wholePattern) === 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
