// status: over-budget
// en: You make twice the comparisons needed. Compare each window once, and read the shift in the table without looking through the pattern.
// fr: Vous faites deux fois trop de comparaisons. Comparez chaque fenêtre une seule fois, et lisez le décalage dans la table sans parcourir le motif.
export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  const positions: number[] = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) {
      positions.push(start);
      start++;
    } else {
      start += j - pattern.lastIndexOf(text[start + j], j);
    }
  }
  return positions;
}
