function total(text: string, pattern: string, order: number[], shift: (c: string) => number): number {
  if (text.length < pattern.length) return 0;
  const here = order.findIndex((j) => text[j] !== pattern[j]) + 1 || pattern.length;
  return here + total(text.slice(shift(text[pattern.length - 1])), pattern, order, shift);
}

const offsets = (pattern: string): number[] => [...pattern].map((_, j) => j);

export const naiveComparisons = (text: string, pattern: string): number =>
  total(text, pattern, offsets(pattern), () => 1);

export const horspoolComparisons = (text: string, pattern: string): number =>
  total(text, pattern, offsets(pattern).reverse(), (c) => pattern.length - 1 - pattern.slice(0, -1).lastIndexOf(c));
