export const lastOccurrence = (pattern: string): Record<number, number> =>
  Object.fromEntries([...pattern].map((character, index) => [character.charCodeAt(0), index]));
