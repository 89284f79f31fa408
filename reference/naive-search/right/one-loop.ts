export function naive_search(text: string, pattern: string): number[] {
  const found: number[] = [];
  let i = 0;
  let j = 0;
  while (i < text.length) {
    const agrees = text[i] === pattern[j];
    if (agrees && j < pattern.length - 1) {
      i++;
      j++;
      continue;
    }
    if (agrees) found.push(i - j);
    i = i - j + 1;
    j = 0;
  }
  return found;
}
