// Shift-Or with a table for codes below 128; for any other text character the mask is rebuilt by comparing it with the pattern.
export function shiftOr(text: string, pattern: string): number[] {
  const m = pattern.length, table = new Int32Array(128).fill(-1), found: number[] = [];
  for (const [c, mask] of shiftOrMasks(pattern)) if (c.charCodeAt(0) < 128) table[c.charCodeAt(0)] = mask;
  for (let i = 0, state = -1; i < text.length; i++) {
    const code = text.charCodeAt(i);
    let mask = -1;
    if (code < 128) mask = table[code];
    else for (let j = 0; j < m; j++) if (text[i] === pattern[j]) mask &= ~(1 << j);
    state = (state << 1) | mask;
    if (!((state >> (m - 1)) & 1)) found.push(i - m + 1);
  }
  return found;
}
export function shiftOrMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let j = 0; j < pattern.length; j++) masks.set(pattern[j], (masks.get(pattern[j]) ?? -1) & ~(1 << j));
  return masks;
}
