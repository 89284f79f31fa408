// status: wrong-answer
// en: You store where each character is. The table holds its distance to the last position.
// fr: Vous notez la position de chaque caractère. La table contient sa distance à la dernière position.
export function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i < last; i++) shifts.set(pattern[i], i);
  return shifts;
}
