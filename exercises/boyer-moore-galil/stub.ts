export function boyerMooreGalil(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
