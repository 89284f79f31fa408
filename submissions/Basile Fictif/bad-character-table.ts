export function badCharacterTable(pattern: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let j = 0; j < pattern.length - 1; j++) d.set(pattern[j], pattern.length - 1 - j);
  return d;
}
