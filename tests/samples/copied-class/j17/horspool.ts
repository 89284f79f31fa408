export function horspool(text: string, pattern: string): number[] {
  let results: number[] = [];
  // bad character table
  let badChar = new Array(256).fill(pattern.length);
  for (let i = 0; i < pattern.length - 1; i++) {
    badChar[pattern.charCodeAt(i)] = pattern.length - 1 - i;
  }
  // search
  let skip = 0;
  while (text.length - skip >= pattern.length) {
    let i = pattern.length - 1;
    while (i >= 0 && text.charAt(skip + i) == pattern.charAt(i)) {
      i--;
    }
    if (i < 0) {
      results.push(skip);
      skip += pattern.length;
    } else {
      skip += badChar[text.charCodeAt(skip + pattern.length - 1)];
    }
  }
  return results;
}
