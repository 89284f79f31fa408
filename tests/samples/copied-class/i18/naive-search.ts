export function naiveSearch(text: string, pattern: string): number[] {
  let result: number[] = [];
  for (let i = 0; i < text.length - pattern.length + 1; i++) {
    let ok = true;
    for (let j = 0; j < pattern.length; j++) {
      if (text[i + j] != pattern[j]) {
        ok = false;
        break;
      }
    }
    if (ok) {
      result.push(i);
    }
  }
  return result;
}
