import { shiftAndMasks } from "./shift-and-masks";

export function shiftAnd(text: string, pattern: string): number[] {
  const masks = shiftAndMasks(pattern);
  const result: number[] = [];
  let state = 0;
  for (let i = 0; i < text.length; i++) {
    state = ((state << 1) | 1) & (masks.get(text[i]) ?? 0);
    if (state & (1 << (pattern.length - 1))) result.push(i - pattern.length + 1);
  }
  return result;
}
