// status: wrong-answer
// en: The first character of the pattern is never checked. The new bit 0 must go through the mask like the others.
// fr: Le premier caractère du motif n’est jamais vérifié. Le nouveau bit 0 doit passer par le masque comme les autres.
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
    state = ((state << 1) & (masks.get(text[i]) ?? 0)) | 1;
    if ((state & wholePattern) !== 0) positions.push(i - pattern.length + 1);
  }
  return positions;
}
