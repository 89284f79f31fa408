// status: wrong-answer
// en: You find the pattern written backwards: the masks number their bits in one direction and the state shifts in the other.
// fr: Vous trouvez le motif écrit à l’envers : les masques numérotent leurs bits dans un sens, et l’état se décale dans l’autre.
function shiftAndMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) masks.set(pattern[i], (masks.get(pattern[i]) ?? 0) | (1 << (pattern.length - 1 - i)));
  return masks;
}

export function shiftAnd(text: string, pattern: string): number[] {
  const masks = shiftAndMasks(pattern);
  const wholePattern = 1 << (pattern.length - 1);
  const positions: number[] = [];
  let state = 0;
  for (let i = 0; i < text.length; i++) {
    state = ((state << 1) | 1) & (masks.get(text[i]) ?? 0);
    if ((state & wholePattern) !== 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
