export function horspoolWorstCase(n: number, m: number): { text: string; pattern: string } {
  return { text: "a".repeat(n), pattern: "a".repeat(m) };
}
