export function naiveWorstCase(n: number, m: number): { text: string; pattern: string } {
  // Every window agrees with the pattern up to its last character.
  return { text: "a".repeat(n), pattern: `${"a".repeat(m - 1)}b` };
}
