export function kmpStrong(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
