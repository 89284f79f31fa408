// status: over-budget
// en: You make as many comparisons as naive search. After a mismatch, shift by what the table says.
// fr: Vous faites autant de comparaisons que la recherche naïve. Après un échec, décalez de la valeur lue dans la table.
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
      start++;
    }
  }
  return positions;
}
