// status: wrong-answer
// en: Patterns that repeat a character are missed: its mask keeps one position only, and needs them all.
// fr: Les motifs où un caractère se répète vous échappent : son masque ne garde qu’une position, alors qu’il les faut toutes.
function shiftAndMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) masks.set(pattern[i], 1 << i);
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
