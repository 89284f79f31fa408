// status: wrong-answer
// en: The row of the final state is missing: states go from 0 to m, both included.
// fr: Il manque la ligne de l’état final : les états vont de 0 à m inclus.
export function matchAutomaton(pattern: string, alphabet: string): number[][] {
  const letters = [...alphabet];
  const table: number[][] = [];
  let borderRow = letters.map(() => 0);
  for (let state = 0; state < pattern.length; state++) {
    const wanted = letters.indexOf(pattern[state]);
    table.push(borderRow.map((next, letter) => (letter === wanted ? state + 1 : next)));
    borderRow = table[borderRow[wanted]];
  }
  return table;
}
