export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let i = 0; i <= text.length - pattern.length; i++) {
    let j = 0;
    while (j < pattern.length && text[i + j] === pattern[j]) j++;
    if (j === pattern.length) positions.push(i);
  }
  return positions;
}
