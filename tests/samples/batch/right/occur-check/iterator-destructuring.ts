// Recursion on the pattern's iterator, with no length check: past the end, at() gives undefined.
export function occurCheck(text: string, pattern: string, position: number): boolean {
  const letters = pattern[Symbol.iterator]();
  const from = (i: number): boolean => {
    const { done, value } = letters.next();
    return done ? true : text.at(i) === value && from(i + 1);
  };
  return from(position);
}
