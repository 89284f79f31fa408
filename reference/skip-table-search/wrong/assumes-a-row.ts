// status: runtime-error
// en: A character of the text that is not in the pattern has no row in the table. Handle it before reading an entry.
// fr: Un caractère du texte absent du motif n’a pas de ligne dans la table. Traitez ce cas avant de lire une case.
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
      start += (table.get(text[start + j]) as number[])[j];
    }
  }
  return positions;
}
