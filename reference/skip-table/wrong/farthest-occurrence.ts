// status: wrong-answer
// en: You measure back to the first such character of the pattern. The nearest one gives the shift.
// fr: Vous mesurez la distance jusqu’à la première apparition du caractère dans le motif. C’est la plus proche qui donne le décalage.
export function skipTable(pattern: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  for (const character of new Set(pattern)) {
    const row: number[] = [];
    let nearest = -1;
    for (let j = 0; j < pattern.length; j++) {
      if (pattern[j] === character) nearest = pattern.indexOf(character);
      row.push(pattern[j] === character ? 0 : j - nearest);
    }
    table.set(character, row);
  }
  return table;
}
