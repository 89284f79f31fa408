export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  throw new Error("TODO");
}
