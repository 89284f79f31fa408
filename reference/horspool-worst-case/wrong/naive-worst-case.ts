// status: wrong-answer
// en: That is the worst case of naive search. Horspool’s starts at the right end of the window, and fails there at once.
// fr: C’est le pire cas de la recherche naïve. Horspool commence par la droite de la fenêtre, et y échoue aussitôt.
export function horspoolWorstCase(n: number, m: number): { text: string; pattern: string } {
  return { text: "a".repeat(n - 1) + "b", pattern: "a".repeat(m - 1) + "b" };
}
