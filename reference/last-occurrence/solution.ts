export function lastOccurrence(pattern: string): Map<string, number> {
  return new Map([...pattern].map((character, index) => [character, index]));
}
