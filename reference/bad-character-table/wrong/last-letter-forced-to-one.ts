// status: wrong-answer
// en: The last letter always gets 1. Its entry depends only on where else it occurs, and is m if nowhere.
// fr: La dernière lettre reçoit toujours 1. Sa valeur ne dépend que de ses autres occurrences, et vaut m s’il n’y en a pas.
export function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i < last; i++) shifts.set(pattern[i], last - i);
  shifts.set(pattern[last], 1);
  return shifts;
}
