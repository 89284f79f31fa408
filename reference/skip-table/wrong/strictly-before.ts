// status: wrong-answer
// en: Where the pattern has the row’s own character, the entry is 0: look at offset j too, not only before it.
// fr: Là où le motif porte le caractère de la ligne, la case vaut 0 : regardez aussi l’indice j, et pas seulement ceux d’avant.
export function skipTable(pattern: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  for (const character of new Set(pattern)) {
    const row: number[] = [];
    let nearest = -1;
    for (let j = 0; j < pattern.length; j++) {
      if (pattern[j - 1] === character) nearest = j - 1;
      row.push(j - nearest);
    }
    table.set(character, row);
  }
  return table;
}
