// Exercise: naive search
// The idea is very simple: I put the pattern in every position and I count
// how many letters are equal. If they are all equal, is an occurrence.

export function naiveSearch(text: string, pattern: string): number[] {
  const occurrences: number[] = [];

  // if the pattern is more long than the text there is nothing to do
  if (pattern.length > text.length) {
    return occurrences;
  }

  for (let position = 0; position < text.length - pattern.length + 1; position++) {
    let equalLetters = 0;

    for (let offset = 0; offset < pattern.length; offset++) {
      if (text[position + offset] === pattern[offset]) {
        equalLetters += 1;
      }
    }

    if (equalLetters === pattern.length) {
      occurrences.push(position);
    }
  }

  return occurrences;
}
