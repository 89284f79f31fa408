export function skipTable(pattern: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  for (const character of new Set(pattern)) {
    const row: number[] = [];
    let nearest = -1;
    for (let j = 0; j < pattern.length; j++) {
      if (pattern[j] === character) nearest = j;
      row.push(j - nearest);
    }
    table.set(character, row);
  }
  return table;
}
