export function naiveSearch(text: string, pattern: string): number[] {
  let results: number[] = [];
  for (let i = 0; i <= text.length - pattern.length; i++) {
    let j = 0;
    while (j < pattern.length && text.charAt(i + j) == pattern.charAt(j)) {
      j++;
    }
    if (j == pattern.length) {
      results.push(i);
    }
  }
  return results;
}
