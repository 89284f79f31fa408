export function naiveContains(text: string, pattern: string): boolean {
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) return true;
  }
  return false;
}
