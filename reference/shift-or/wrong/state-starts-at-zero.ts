// status: wrong-answer
// en: You find occurrences that start before the text. A 0 means “matches”, so the state must start with all ones.
// fr: Vous trouvez des occurrences qui commencent avant le texte. Un 0 signifie « correspond » : l’état initial ne doit contenir que des 1.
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
  let state = 0;
  for (let i = 0; i < text.length; i++) {
    state = (state << 1) | (masks.get(text[i]) ?? allOnes);
    if ((state & wholePattern) === 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
