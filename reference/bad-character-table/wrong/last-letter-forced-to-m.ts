// status: wrong-answer
// en: The last letter always gets m. When it also occurs earlier, that occurrence sets its shift.
// fr: La dernière lettre reçoit toujours m. Si elle figure aussi plus tôt, c’est cette occurrence qui fixe son décalage.
export function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i < last; i++) shifts.set(pattern[i], last - i);
  shifts.set(pattern[last], pattern.length);
  return shifts;
}
