// status: wrong-answer
// en: Where the character has not occurred yet, you shift by the whole pattern. The window must only just pass the character.
// fr: Tant que le caractère n’est pas apparu, vous décalez de toute la longueur du motif. La fenêtre doit tout juste le dépasser.
export function skipTable(pattern: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  for (const character of new Set(pattern)) {
    const row: number[] = [];
    let nearest = -1;
    for (let j = 0; j < pattern.length; j++) {
      if (pattern[j] === character) nearest = j;
      row.push(nearest < 0 ? pattern.length : j - nearest);
    }
    table.set(character, row);
  }
  return table;
}
