// status: wrong-answer
// en: A character that is not in the pattern leaves your state as it was. Its mask is 0: it ends every partial match.
// fr: Un caractère absent du motif laisse votre état inchangé. Or son masque vaut 0 : il interrompt tous les préfixes en cours.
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
    if (!masks.has(text[i])) continue;
    state = ((state << 1) | 1) & (masks.get(text[i]) ?? 0);
    if ((state & wholePattern) !== 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
