export function naiveSearch(text: string, pattern: string): number[] {
  const indices: number[] = [];
  const chars = [...pattern];
  const windowCount = text.length - chars.length + 1;

  for (let left = 0; left < windowCount; left++) {
    const isMatch = chars.every((char, idx) => char === text[left + idx]);
    if (isMatch) {
      indices.push(left);
    }
  }

  return indices;
}
