// status: wrong-answer
// en: The last position is left out. Unlike the bad-character table, this one covers the whole pattern.
// fr: La dernière position est oubliée. À la différence de la table du mauvais caractère, celle-ci couvre tout le motif.
export function lastOccurrence(pattern: string): Map<string, number> {
  return new Map([...pattern.slice(0, -1)].map((character, index) => [character, index]));
}
