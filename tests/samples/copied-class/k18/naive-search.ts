export function naiveSearch(text: string, pattern: string): number[] {
  return [...occurrences(text, pattern)];
}

function* occurrences(haystack: string, needle: string): Generator<number> {
  for (let from = 0, to = needle.length; to <= haystack.length; from++, to++) {
    if (haystack.startsWith(needle, from)) {
      yield from;
    }
  }
}
