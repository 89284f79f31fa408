// status: over-budget
// en: A mismatch at the start of a window costs you a pass over the whole pattern. Stop at the mismatch, and look only to its left.
// fr: Un échec en début de fenêtre vous coûte un parcours de tout le motif. Arrêtez-vous à l’échec, et ne regardez qu’à sa gauche.
function shiftFor(pattern: string, offset: number, character: string): number {
  if (!pattern.includes(character)) return offset + 1;
  let k = offset - 1;
  while (k >= 0 && pattern[k] !== character) k--;
  return offset - k;
}

export function skipSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) {
      positions.push(start);
      start++;
    } else {
      start += shiftFor(pattern, j, text[start + j]);
    }
  }
  return positions;
}
