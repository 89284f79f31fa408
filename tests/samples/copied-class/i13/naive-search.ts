export function naiveSearch(text: string, pattern: string): number[] {
  const n = text.length, m = pattern.length;
  const occ: number[] = [];
  for (let i = 0; i + m <= n; i++) {
    let j: number;
    for (j = 0; j < m; j++) {
      if (pattern[j] !== text[i + j]) break;
    }
    if (j === m) occ.push(i);
  }
  return occ;
}
