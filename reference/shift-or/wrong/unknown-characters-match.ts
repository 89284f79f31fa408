// status: wrong-answer
// en: A character that is not in the pattern matches everywhere. Its mask is all ones, not 0.
// fr: Un caractère absent du motif correspond à toutes les positions. Son masque ne contient que des 1, il ne vaut pas 0.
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
    state = (state << 1) | (masks.get(text[i]) ?? 0);
    if ((state & wholePattern) === 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
