// status: wrong-answer
// en: A last letter that occurs nowhere else gets 1. It is absent from pattern[0..m−2], so it has the default, m.
// fr: Une dernière lettre qui ne figure pas ailleurs reçoit 1. Absente de pattern[0..m−2], elle a la valeur par défaut, m.
export function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i < last; i++) shifts.set(pattern[i], last - i);
  if (!shifts.has(pattern[last])) shifts.set(pattern[last], 1);
  return shifts;
}
