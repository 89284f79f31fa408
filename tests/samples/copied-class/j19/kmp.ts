export function kmp(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
