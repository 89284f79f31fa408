// Functional: findLastIndex locates the mismatch and a generator yields the occurrences.
const lastOccurrences = (p: string) => {
  const table = new Map(Array.from(p, (c, i) => [c, i] as const));
  return (c: string): number => table.get(c) ?? -1;
};

function* occurrences(text: string, letters: string[], last: (c: string) => number): Generator<number> {
  for (let at = 0; at <= text.length - letters.length; ) {
    const j = letters.findLastIndex((c, k) => text.at(at + k) !== c);
    if (j === -1) yield at;
    at += j === -1 ? 1 : Math.max(1, j - last(text.at(at + j)!));
  }
}

export const boyerMooreSimple = (text: string, pattern: string): number[] => [
  ...occurrences(text, [...pattern], lastOccurrences(pattern)),
];
