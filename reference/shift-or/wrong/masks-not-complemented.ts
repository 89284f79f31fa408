// status: wrong-answer
// en: These are the masks of Shift-And. Here every bit is turned over: 0 marks a position of the character.
// fr: Ce sont les masques de Shift-And. Ici tous les bits sont inversés : c’est 0 qui marque une position du caractère.
const allOnes = ~0;

export function shiftOrMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) masks.set(pattern[i], (masks.get(pattern[i]) ?? 0) | (1 << i));
  return masks;
}

export function shiftOr(text: string, pattern: string): number[] {
  const masks = shiftOrMasks(pattern);
  const wholePattern = 1 << (pattern.length - 1);
  const positions: number[] = [];
  let state = allOnes;
  for (let i = 0; i < text.length; i++) {
    state = (state << 1) | ~(masks.get(text[i]) ?? 0);
    if ((state & wholePattern) === 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
