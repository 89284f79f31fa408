// status: wrong-answer
// en: The last position is entered in the table, which gives a shift of 0. Only pattern[0..m−2] counts.
// fr: La dernière position entre dans la table, d’où un décalage nul. Seul pattern[0..m−2] compte.
export function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i <= last; i++) shifts.set(pattern[i], last - i);
  return shifts;
}
