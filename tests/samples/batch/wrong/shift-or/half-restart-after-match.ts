// Shift-Or that clears its state after each occurrence and rereads the text from one place past its start.
export function shiftOr(text: string, pattern: string): number[] {
  const masks = shiftOrMasks(pattern), m = pattern.length, found: number[] = [];
  let state = ~0;
  for (let i = 0; i < text.length; i++) {
    state = (state << 1) | (masks.get(text[i]) ?? ~0);
    if ((state & (1 << (m - 1))) === 0) {
      i -= m - 1;
      found.push(i);
      state = ~0;
    }
  }
  return found;
}
export function shiftOrMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let j = 0; j < pattern.length; j++) masks.set(pattern[j], (masks.get(pattern[j]) ?? -1) & ~(1 << j));
  return masks;
}
