// status: wrong-answer
// en: The lengths are swapped. The text has n characters, and the pattern m.
// fr: Les longueurs sont inversées. Le texte a n caractères, et le motif m.
export function naiveWorstCase(n: number, m: number): { text: string; pattern: string } {
  return { text: "a".repeat(m), pattern: `${"a".repeat(n - 1)}b` };
}
