// Exercise 1 - naive search
// My idea: cut out a piece of the text the same size as the pattern and see if they're equal.

export function naiveSearch(text: string, pattern: string): number[] {
  const foundIndexes: number[] = [];

  // Edge case: pattern is too big, no point in looking
  if (pattern.length > text.length) {
    return [];
  }

  const numberOfWindows = text.length - pattern.length + 1; // the +1 got me the first time
  for (let windowStart = 0; windowStart < numberOfWindows; windowStart++) {
    const windowEnd = windowStart + pattern.length;
    const currentWindow = text.slice(windowStart, windowEnd);

    if (currentWindow === pattern) {
      foundIndexes.push(windowStart);
    }
  }

  return foundIndexes;
}
