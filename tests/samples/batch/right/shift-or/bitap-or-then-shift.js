// The encyclopedia's bitap: R starts at ~1, is ORed and then shifted, and bit m is tested.
export function shiftOrMasks(pattern) {
  const patternMask = new Map();
  for (let i = 0; i < pattern.length; ++i) {
    patternMask.set(pattern[i], (patternMask.get(pattern[i]) ?? ~0) & ~(1 << i));
  }
  return patternMask;
}
export function shiftOr(text, pattern) {
  const m = pattern.length, patternMask = shiftOrMasks(pattern), found = [];
  let R = ~1;
  for (let i = 0; i < text.length; ++i) {
    R |= patternMask.get(text[i]) ?? ~0;
    R <<= 1;
    if (0 === (R & (1 << m))) found.push(i - m + 1);
  }
  return found;
}
