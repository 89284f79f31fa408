export function shiftAnd(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
