// status: over-budget
// en: Your comparisons are fine, but at each window other work goes through the whole text, such as a copy of it. Do that once, before the loop.
// fr: Vos comparaisons sont dans le budget, mais à chaque fenêtre un autre travail parcourt tout le texte, une copie par exemple. Faites-le une seule fois, avant la boucle.
export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let start = 0; start + pattern.length <= text.length; start++) {
    const letters = text.split("");
    let j = 0;
    while (j < pattern.length && letters[start + j] === pattern[j]) j++;
    if (j === pattern.length) positions.push(start);
  }
  return positions;
}
