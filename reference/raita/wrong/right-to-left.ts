// status: over-budget
// en: The window is read from right to left, as in Horspool’s search. After the last character come the first and the middle one.
// fr: La fenêtre est lue de droite à gauche, comme chez Horspool. Après le dernier caractère viennent le premier et celui du milieu.
function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i < last; i++) shifts.set(pattern[i], last - i);
  return shifts;
}

export function raita(text: string, pattern: string): number[] {
  const shifts = badCharacterTable(pattern);
  const last = pattern.length - 1;
  const positions: number[] = [];
  let start = 0;
  while (start + last < text.length) {
    let j = last;
    while (j >= 0 && text[start + j] === pattern[j]) j--;
    if (j < 0) positions.push(start);
    start += shifts.get(text[start + last]) ?? pattern.length;
  }
  return positions;
}
