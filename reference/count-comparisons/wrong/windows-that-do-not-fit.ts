// status: wrong-answer
// en: You also count windows that run past the end of the text. Only those that fit are tried.
// fr: Vous comptez aussi des fenêtres qui débordent du texte. Seules celles qui y tiennent sont essayées.
export function naiveComparisons(text: string, pattern: string): number {
  let count = 0;
  for (let start = 0; start < text.length; start++) {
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
    for (let j = last; j >= 0; j--) {
      count++;
      if (text[start + j] !== pattern[j]) break;
    }
  }
  return count;
}
