// status: wrong-answer
// en: A wrong letter leads to state 0 or 1 only. What has been read may end with a longer prefix of the pattern.
// fr: Une lettre inattendue ne mène qu’à l’état 0 ou 1. Or le texte lu peut finir par un préfixe plus long du motif.
export function matchAutomaton(pattern: string, alphabet: string): number[][] {
  const letters = [...alphabet];
  const table: number[][] = [];
  let borderRow = letters.map(() => 0);
  for (let state = 0; state < pattern.length; state++) {
    const wanted = letters.indexOf(pattern[state]);
    table.push(borderRow.map((next, letter) => (letter === wanted ? state + 1 : next)));
    borderRow = table[0];
  }
  table.push(letters.map(() => pattern.length));
  return table;
}
