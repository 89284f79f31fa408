export function naiveSearch(text: string, pattern: string): number[] {
  const n = text.length;
  const m = pattern.length;
  const shifts: number[] = [];

  for (let s = 0; s <= n - m; s++) {
    let match = true;
    for (let j = 0; j < m; j++) {
      if (pattern[j] !== text[s + j]) {
        match = false;
        break;
      }
    }
    if (match) shifts.push(s);
  }

  return shifts;
}
