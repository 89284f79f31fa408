// status: wrong-answer
// en: For a repeated character you keep its first occurrence. The last one is what counts.
// fr: Pour un caractère répété, vous gardez sa première occurrence. C’est la dernière qui compte.
export function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = last - 1; i >= 0; i--) shifts.set(pattern[i], last - i);
  return shifts;
}
