// status: wrong-answer
// en: You never find anything. Check that a new partial match enters at bit 0 on each character, and that the bit you test is m − 1.
// fr: Vous ne trouvez jamais rien. Vérifiez qu’un nouveau préfixe entre au bit 0 à chaque lettre, et que le bit testé est bien le bit m − 1.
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
    state = (state << 1) & (masks.get(text[i]) ?? 0);
    if ((state & wholePattern) !== 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
