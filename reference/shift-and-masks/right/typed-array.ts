export function shift_and_masks(pattern: string): Uint32Array {
  const masks = new Uint32Array(256);
  for (let i = 0, bit = 1; i < pattern.length; i++, bit *= 2) masks[pattern.charCodeAt(i)] += bit;
  return masks;
}
