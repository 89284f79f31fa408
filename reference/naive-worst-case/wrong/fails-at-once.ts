// status: wrong-answer
// en: Your windows fail on their first character, which is the best case. From left to right, a mismatch must come as late as possible.
// fr: Vos fenêtres échouent dès leur premier caractère : c’est le meilleur cas. De gauche à droite, la différence doit survenir le plus tard possible.
export function naiveWorstCase(n: number, m: number): { text: string; pattern: string } {
  return { text: "a".repeat(n), pattern: `b${"a".repeat(m - 1)}` };
}
