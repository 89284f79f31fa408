// status: wrong-answer
// en: You count only the comparisons that succeed. The one that fails is a comparison too.
// fr: Vous ne comptez que les comparaisons qui réussissent. Celle qui échoue en est une aussi.
export function naiveComparisons(text: string, pattern: string): number {
  let count = 0;
  for (let start = 0; start + pattern.length <= text.length; start++) {
    for (let j = 0; j < pattern.length; j++) {
      if (text[start + j] !== pattern[j]) break;
      count++;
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
      if (text[start + j] !== pattern[j]) break;
      count++;
    }
  }
  return count;
}
