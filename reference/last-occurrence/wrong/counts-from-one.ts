// status: wrong-answer
// en: Your indexes count from 1. The first character is at index 0.
// fr: Vos indices partent de 1. Le premier caractère est à l’indice 0.
export function lastOccurrence(pattern: string): Map<string, number> {
  return new Map([...pattern].map((character, index) => [character, index + 1]));
}
