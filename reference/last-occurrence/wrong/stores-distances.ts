// status: wrong-answer
// en: You store each character’s distance to the end. This table holds its index.
// fr: Vous notez la distance de chaque caractère à la fin du motif. Cette table contient son indice.
export function lastOccurrence(pattern: string): Map<string, number> {
  return new Map([...pattern].map((character, index) => [character, pattern.length - 1 - index]));
}
