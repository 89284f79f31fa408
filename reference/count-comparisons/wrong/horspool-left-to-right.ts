// status: wrong-answer
// en: Your Horspool compares each window from left to right. Here it starts from the last character.
// fr: Votre Horspool compare chaque fenêtre de gauche à droite. Ici, il commence par le dernier caractère.
export function naiveComparisons(text: string, pattern: string): number {
  let count = 0;
  for (let start = 0; start + pattern.length <= text.length; start++) {
    for (let j = 0; j < pattern.length; j++) {
      count++;
      if (text[start + j] !== pattern[j]) break;
    }
  }
  return count;
}

export function horspoolComparisons(text: string, pattern: string): number {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i < last; i++) shifts.set(pattern[i], last - i);
  let count = 0;
  for (let start = 0; start + last < text.length; start += shifts.get(text[start + last]) ?? pattern.length) {
    for (let j = 0; j <= last; j++) {
      count++;
      if (text[start + j] !== pattern[j]) break;
    }
  }
  return count;
}
