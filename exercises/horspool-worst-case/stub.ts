export function horspoolWorstCase(n: number, m: number): { text: string; pattern: string } {
  throw new Error("TODO");
}
