// status: wrong-answer
// en: Every wrong letter sends you back to state 0. What has been read, with that letter, may still end with a prefix of the pattern.
// fr: Toute lettre inattendue vous ramène à l’état 0. Or le texte lu, avec cette lettre, peut encore finir par un préfixe du motif.
export function matchAutomaton(pattern: string, alphabet: string): number[][] {
  const letters = [...alphabet];
  const table: number[][] = [];
  let borderRow = letters.map(() => 0);
  for (let state = 0; state < pattern.length; state++) {
    const wanted = letters.indexOf(pattern[state]);
    table.push(borderRow.map((next, letter) => (letter === wanted ? state + 1 : next)));
  }
  table.push(letters.map(() => pattern.length));
  return table;
}
