// status: wrong-answer
// en: You store where the character is. The entry is the distance back to it from j.
// fr: Vous rangez l’indice du caractère. La case doit contenir la distance qui le sépare de j.
export function skipTable(pattern: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  for (const character of new Set(pattern)) {
    const row: number[] = [];
    let nearest = -1;
    for (let j = 0; j < pattern.length; j++) {
      if (pattern[j] === character) nearest = j;
      row.push(nearest);
    }
    table.set(character, row);
  }
  return table;
}
