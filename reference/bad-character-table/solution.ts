export function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i < last; i++) shifts.set(pattern[i], last - i);
  return shifts;
}
