// status: over-budget
// en: A window that ends with the pattern’s last letter only moves by 1. Shift by that letter’s entry, in a table built without the last position.
// fr: Une fenêtre qui se termine par la dernière lettre du motif n’avance que de 1. Décalez selon l’entrée de cette lettre, dans une table construite sans la dernière position.
function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i <= last; i++) shifts.set(pattern[i], last - i);
  return shifts;
}

export function horspool(text: string, pattern: string): number[] {
  const shifts = badCharacterTable(pattern);
  const last = pattern.length - 1;
  const positions: number[] = [];
  let start = 0;
  while (start + last < text.length) {
    let j = last;
    while (j >= 0 && text[start + j] === pattern[j]) j--;
    if (j < 0) positions.push(start);
    start += Math.max(1, shifts.get(text[start + last]) ?? pattern.length);
  }
  return positions;
}
