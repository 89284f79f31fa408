export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) positions.push(start);
  }
  return positions;
}
