export function naiveSearch(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
