export function borders(s: string): number[] {
  throw new Error("TODO");
}
