export function shiftOrMasks(pattern: string): Map<string, number> {
  throw new Error("TODO");
}

export function shiftOr(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
