export function naiveContains(text: string, pattern: string): boolean {
  throw new Error("TODO");
}
