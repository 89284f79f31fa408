// status: wrong-answer
// en: Your first window is read to the end, but the second fails at once. The search shifts by 1, and every window must be costly.
// fr: Votre première fenêtre est lue jusqu’au bout, mais la deuxième échoue d’emblée. La recherche décale de 1, et chaque fenêtre doit coûter cher.
export function naiveWorstCase(n: number, m: number): { text: string; pattern: string } {
  return { text: "ab".repeat(n).slice(0, n), pattern: "ab".repeat(m).slice(0, m) };
}
