// status: wrong-answer
// en: Only the last comparison of a window decides: an earlier mismatch is forgotten.
// fr: Seule la dernière comparaison d’une fenêtre décide : une différence rencontrée plus tôt est oubliée.
export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let same = true;
    for (let j = 0; j < pattern.length; j++) same = text[start + j] === pattern[j];
    if (same) positions.push(start);
  }
  return positions;
}
