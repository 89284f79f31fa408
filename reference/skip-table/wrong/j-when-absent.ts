// status: wrong-answer
// en: Where the character has not occurred yet, your shift is j. The window must pass the character, which takes one more.
// fr: Tant que le caractère n’est pas apparu, votre décalage vaut j. La fenêtre doit le dépasser, ce qui demande un cran de plus.
export function skipTable(pattern: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  for (const character of new Set(pattern)) {
    const row: number[] = [];
    let nearest = 0;
    for (let j = 0; j < pattern.length; j++) {
      if (pattern[j] === character) nearest = j;
      row.push(j - nearest);
    }
    table.set(character, row);
  }
  return table;
}
