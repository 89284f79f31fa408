// status: over-budget
// en: You make as many comparisons as naive search. Use the character that failed to shift by more than 1.
// fr: Vous faites autant de comparaisons que la recherche naïve. Servez-vous du caractère en échec pour décaler de plus de 1.
export function skipSearch(text: string, pattern: string): number[] {
  return [...text].map((_, start) => start).filter((start) => text.startsWith(pattern, start));
}
