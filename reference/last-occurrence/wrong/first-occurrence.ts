// status: wrong-answer
// en: For a repeated character you keep its first occurrence. The last one is what counts.
// fr: Pour un caractère répété, vous gardez sa première occurrence. C’est la dernière qui compte.
export function lastOccurrence(pattern: string): Map<string, number> {
  return new Map([...pattern].map((character, index) => [character, pattern.indexOf(character)]));
}
