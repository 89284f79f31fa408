// status: wrong-answer
// en: The pattern has m + 1 characters. It must have exactly m.
// fr: Le motif compte m + 1 caractères. Il en faut exactement m.
export function horspoolWorstCase(n: number, m: number): { text: string; pattern: string } {
  return { text: "a".repeat(n), pattern: "b" + "a".repeat(m) };
}
