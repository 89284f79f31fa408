export function skipTable(pattern: string): Map<string, number[]> {
  throw new Error("TODO");
}
