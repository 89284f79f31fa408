// status: wrong-answer
// en: Your pattern is one character too long. m counts every character, the last included.
// fr: Votre motif a un caractère de trop. m compte tous les caractères, y compris le dernier.
export function naiveWorstCase(n: number, m: number): { text: string; pattern: string } {
  return { text: "a".repeat(n), pattern: `${"a".repeat(m)}b` };
}
