export function turboBoyerMoore(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
