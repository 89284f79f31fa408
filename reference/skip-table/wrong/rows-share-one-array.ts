// status: wrong-answer
// en: All your rows are equal, as when they are one and the same array. Each character needs its own.
// fr: Toutes vos lignes sont égales, comme si elles ne formaient qu’un seul tableau. Il en faut un par caractère.
export function skipTable(pattern: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const row: number[] = [];
  for (const character of new Set(pattern)) {
    let nearest = -1;
    for (let j = 0; j < pattern.length; j++) {
      if (pattern[j] === character) nearest = j;
      row[j] = j - nearest;
    }
    table.set(character, row);
  }
  return table;
}
