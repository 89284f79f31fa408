export function boyerMooreSimple(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
