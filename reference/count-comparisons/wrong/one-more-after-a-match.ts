// status: wrong-answer
// en: You count one comparison too many for each occurrence. A window that matches costs exactly m.
// fr: Vous comptez une comparaison de trop par occurrence. Une fenêtre qui correspond en coûte exactement m.
export function naiveComparisons(text: string, pattern: string): number {
  let count = 0;
  for (let start = 0; start + pattern.length <= text.length; start++) {
    for (let j = 0; j <= pattern.length; j++) {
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
    for (let j = last; j >= -1; j--) {
      count++;
      if (text[start + j] !== pattern[j]) break;
    }
  }
  return count;
}
