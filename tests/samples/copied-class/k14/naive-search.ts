export function naiveSearch(text: string, pattern: string): number[] {
  const indexes: number[] = [];
  const patternChars = pattern.split('');

  text.split('').forEach((_char, index) => {
    const fits = index + pattern.length <= text.length;
    if (!fits) return;

    const isMatch = patternChars.every((char, offset) => text[index + offset] === char);
    if (isMatch) indexes.push(index);
  });

  return indexes;
}
