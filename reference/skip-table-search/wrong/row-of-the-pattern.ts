// status: limit-exceeded
// en: The window stops moving: a shift of 0 is what the table holds for the pattern’s own character. Read the row of the text’s character.
// fr: La fenêtre n’avance plus : un décalage de 0 est ce que donne la table pour le caractère du motif lui-même. Lisez la ligne du caractère du texte.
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
      start += table.get(pattern[j])?.[j] ?? j + 1;
    }
  }
  return positions;
}
