export function boyerMoore(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
