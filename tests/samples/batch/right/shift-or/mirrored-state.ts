// The search keeps its bits in the other order: masks of the reversed pattern, and a right shift.
export function shiftOrMasks(pattern: string): Map<string, number> {
  const ones = 0x7fffffff >>> (31 - pattern.length);
  const masks = new Map<string, number>();
  Array.from(pattern).forEach((c, i) => masks.set(c, (masks.get(c) ?? ones) & ~(1 << i)));
  return masks;
}
export function shiftOr(text: string, pattern: string): number[] {
  const ones = 0x7fffffff >>> (31 - pattern.length);
  const masks = shiftOrMasks(Array.from(pattern).reverse().join(""));
  const starts: number[] = [];
  let state = ones, start = 1 - pattern.length;
  for (const c of text) {
    state = (state >>> 1) | (masks.get(c) ?? ones);
    if (!(state & 1)) starts.push(start);
    start++;
  }
  return starts;
}
