// Shift-And whose state is updated one bit at a time, so each text character costs m operations.
export function shiftAnd(text: string, pattern: string): number[] {
  const m = pattern.length, masks = new Map<string, number>();
  for (let j = 0; j < m; j++) masks.set(pattern[j], (masks.get(pattern[j]) ?? 0) | (1 << j));
  const found: number[] = [];
  let state = 0;
  for (let i = 0; i < text.length; i++) {
    const mask = masks.get(text[i]) ?? 0;
    let next = mask & 1;
    for (let j = 1; j < m; j++) if (state & (1 << (j - 1))) next |= mask & (1 << j);
    state = next;
    if (state & (1 << (m - 1))) found.push(i - m + 1);
  }
  return found;
}
