// Exercise: Horspool
// At the beginning I had an infinite loop because I was putting also the last
// letter in the table (shift 0). Now it works.

export function horspool(text: string, pattern: string): number[] {
  const occurrences: number[] = [];
  const lastIndex = pattern.length - 1;

  // I go from right to left, so the first time I see a letter is the good one
  const shifts = new Map<string, number>();
  for (let distance = 1; distance <= lastIndex; distance++) {
    const letter = pattern[lastIndex - distance];
    if (!shifts.has(letter)) {
      shifts.set(letter, distance);
    }
  }

  let position = 0;
  while (position + lastIndex < text.length) {
    let allEqual = true;

    for (let offset = lastIndex; offset >= 0; offset--) {
      if (text[position + offset] !== pattern[offset]) {
        allEqual = false;
        break;
      }
    }

    if (allEqual) {
      occurrences.push(position);
    }

    // the letter under the end of the window decides the jump
    const letter = text[position + lastIndex];
    position += shifts.has(letter) ? shifts.get(letter)! : pattern.length;
  }

  return occurrences;
}
