// status: wrong-answer
// en: When the pattern is one character repeated, its mask is 0, and you take that for a missing entry. Test for undefined, not for falsiness.
// fr: Quand le motif répète un seul caractère, son masque vaut 0, et vous le prenez pour une case absente. Testez undefined, et non une valeur fausse.
const allOnes = ~0;

export function shiftOrMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) masks.set(pattern[i], (masks.get(pattern[i]) ?? 2 ** pattern.length - 1) & ~(1 << i));
  return masks;
}

export function shiftOr(text: string, pattern: string): number[] {
  const masks = shiftOrMasks(pattern);
  const wholePattern = 1 << (pattern.length - 1);
  const positions: number[] = [];
  let state = allOnes;
  for (let i = 0; i < text.length; i++) {
    state = (state << 1) | (masks.get(text[i]) || allOnes);
    if ((state & wholePattern) === 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
