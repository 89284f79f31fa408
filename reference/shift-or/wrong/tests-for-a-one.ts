// status: wrong-answer
// en: You report the places where no occurrence ends. In Shift-Or, a match is a bit at 0.
// fr: Vous signalez les endroits où aucune occurrence ne se termine. Dans Shift-Or, c’est un bit à 0 qui indique une correspondance.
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
    state = (state << 1) | (masks.get(text[i]) ?? allOnes);
    if ((state & wholePattern) !== 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
