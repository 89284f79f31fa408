// status: wrong-answer
// en: Your columns are in sorted order. Column k is for alphabet[k], in the order given.
// fr: Vos colonnes sont triées. La colonne k correspond à alphabet[k], dans l’ordre fourni.
export function matchAutomaton(pattern: string, alphabet: string): number[][] {
  const letters = [...alphabet].sort();
  const table: number[][] = [];
  let borderRow = letters.map(() => 0);
  for (let state = 0; state < pattern.length; state++) {
    const wanted = letters.indexOf(pattern[state]);
    table.push(borderRow.map((next, letter) => (letter === wanted ? state + 1 : next)));
    borderRow = table[borderRow[wanted]];
  }
  table.push(letters.map(() => pattern.length));
  return table;
}
