// status: wrong-answer
// en: Your input works for longer patterns, but with two letters the window moves by 2. Every shift must be 1.
// fr: Votre entrée convient aux motifs plus longs, mais avec deux lettres la fenêtre avance de 2. Tous les décalages doivent valoir 1.
export function horspoolWorstCase(n: number, m: number): { text: string; pattern: string } {
  return { text: "a".repeat(n), pattern: "b" + "a".repeat(m - 1) };
}
