export function shiftAndMasks(pattern: string): Map<string, number> {
  throw new Error("TODO");
}
