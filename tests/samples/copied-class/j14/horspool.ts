export function horspool(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
