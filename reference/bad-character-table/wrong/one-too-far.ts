// status: wrong-answer
// en: Every distance is one too large. It is measured to the last position, m − 1.
// fr: Toutes les distances sont trop grandes de 1. Elles se mesurent jusqu’à la dernière position, m − 1.
export function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i < last; i++) shifts.set(pattern[i], last - i + 1);
  return shifts;
}
