// status: wrong-answer
// en: After a mismatch you move one place further than the table says. Its entry is the whole shift.
// fr: Après un échec, vous avancez d’un cran de plus que ne l’indique la table. La case donne le décalage complet.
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
      start += (table.get(text[start + j])?.[j] ?? j + 1) + 1;
    }
  }
  return positions;
}
