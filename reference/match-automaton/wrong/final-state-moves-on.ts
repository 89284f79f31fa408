// status: wrong-answer
// en: From state m your automaton goes on searching. Here that state is absorbing: every letter stays in it.
// fr: Depuis l’état m, votre automate poursuit la recherche. Ici cet état est absorbant : toute lettre y laisse l’automate.
export function matchAutomaton(pattern: string, alphabet: string): number[][] {
  const letters = [...alphabet];
  const table: number[][] = [];
  let borderRow = letters.map(() => 0);
  for (let state = 0; state < pattern.length; state++) {
    const wanted = letters.indexOf(pattern[state]);
    table.push(borderRow.map((next, letter) => (letter === wanted ? state + 1 : next)));
    borderRow = table[borderRow[wanted]];
  }
  table.push(borderRow);
  return table;
}
