export function naiveSearch(text: string, pattern: string): number[] {
  const matches: number[] = [];

  windows: for (let start = 0; start + pattern.length <= text.length; start++) {
    for (let k = 0; k < pattern.length; k++) {
      if (text[start + k] !== pattern[k]) continue windows;
    }
    matches.push(start);
  }

  return matches;
}
