export function raita(text: string, pattern: string): number[] {
  throw new Error("TODO");
}
