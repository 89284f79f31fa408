// status: wrong-answer
// en: Each window fails on its first comparison. In the worst case, only its leftmost character may differ.
// fr: Chaque fenêtre échoue dès sa première comparaison. Dans le pire cas, seul son caractère le plus à gauche peut différer.
export function horspoolWorstCase(n: number, m: number): { text: string; pattern: string } {
  return { text: "a".repeat(n), pattern: "b".repeat(m) };
}
