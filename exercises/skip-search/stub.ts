export function skipSearch(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
