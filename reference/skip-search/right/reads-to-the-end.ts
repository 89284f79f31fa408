const same = (a: string, b: string): boolean => a === b;

function* occurrences(text: string[], pattern: string): Generator<number> {
  for (let start = 0; start < text.length; ) {
    let j = 0;
    while (j < pattern.length && same(text[start + j], pattern[j])) j++;
    if (j === pattern.length) {
      yield start++;
      continue;
    }
    let nearest = -1;
    pattern.slice(0, j + 1).split("").forEach((c, k) => {
      if (same(c, text[start + j])) nearest = k;
    });
    start += j - nearest;
  }
}

export const skip_search = (text: string, pattern: string): number[] => [...occurrences([...text], pattern)];
