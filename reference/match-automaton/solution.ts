export function matchAutomaton(pattern: string, alphabet: string): number[][] {
  const letters = [...alphabet];
  const table: number[][] = [];
  // The row of the longest proper border of what has been read: a wrong letter acts as it does there.
  let borderRow = letters.map(() => 0);
  for (let state = 0; state < pattern.length; state++) {
    const wanted = letters.indexOf(pattern[state]);
    table.push(borderRow.map((next, letter) => (letter === wanted ? state + 1 : next)));
    borderRow = table[borderRow[wanted]];
  }
  table.push(letters.map(() => pattern.length));
  return table;
}
