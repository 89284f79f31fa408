export function horspoolWorstCase(n: number, m: number): { text: string; pattern: string } {
  return { text: "a".repeat(n), pattern: m < 3 ? "a".repeat(m) : "b" + "a".repeat(m - 1) };
}
