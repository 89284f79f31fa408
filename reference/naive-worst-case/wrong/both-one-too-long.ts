// status: wrong-answer
// en: The text and the pattern are each one character too long. n and m count every character, the last included.
// fr: Le texte et le motif ont chacun un caractère de trop. n et m comptent tous les caractères, y compris le dernier.
export function naiveWorstCase(n: number, m: number): { text: string; pattern: string } {
  return { text: `${"a".repeat(n)}b`, pattern: `${"a".repeat(m)}b` };
}
