type ShiftMap = Record<string, number>;

const buildShiftMap = (pattern: string): ShiftMap =>
  pattern
    .slice(0, -1)
    .split('')
    .reduce((acc, char, idx) => ({ ...acc, [char]: pattern.length - 1 - idx }), {} as ShiftMap);

export function horspool(text: string, pattern: string): number[] {
  const { length } = pattern;
  const shiftMap = buildShiftMap(pattern);
  const indices: number[] = [];

  let right = length - 1;
  while (right < text.length) {
    const left = right - length + 1;
    if (text.startsWith(pattern, left)) {
      indices.push(left);
    }
    // fall back to a full jump for unknown chars
    right += shiftMap[text[right]] || length;
  }

  return indices;
}
