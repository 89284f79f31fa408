// status: wrong-answer
// en: You miss an occurrence when a shorter prefix ends at the same place. Other bits can be set too: test bit m − 1 alone.
// fr: Une occurrence vous échappe quand un préfixe plus court se termine au même endroit. D’autres bits peuvent valoir 1 : testez le seul bit m − 1.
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
    state = ((state << 1) | 1) & (masks.get(text[i]) ?? 0);
    if (state === wholePattern) positions.push(i - pattern.length + 1);
  }
  return positions;
}
