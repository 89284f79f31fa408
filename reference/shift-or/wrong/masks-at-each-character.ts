// status: over-budget
// en: For each character of the text you do work that grows with the pattern. Build the masks once, and update all the bits together, in one integer.
// fr: Pour chaque caractère du texte, vous faites un travail qui croît avec le motif. Construisez les masques une fois, et mettez tous les bits à jour d’un coup, dans un entier.
const allOnes = ~0;

export function shiftOrMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) masks.set(pattern[i], (masks.get(pattern[i]) ?? allOnes) & ~(1 << i));
  return masks;
}

export function shiftOr(text: string, pattern: string): number[] {
  const wholePattern = 1 << (pattern.length - 1);
  const positions: number[] = [];
  let state = allOnes;
  for (let i = 0; i < text.length; i++) {
    state = (state << 1) | (shiftOrMasks(pattern).get(text[i]) ?? allOnes);
    if ((state & wholePattern) === 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
