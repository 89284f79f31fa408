// Goodrich and Tamassia: one loop, two cursors, and the jump i += m - min(k, 1 + last).
export function boyerMooreSimple(text: string, pattern: string): number[] {
  const n = text.length, m = pattern.length;
  const last = new Map<string, number>();
  for (let i = 0; i < n; i++) last.set(text[i], -1); // default for every character of the text
  for (let k = 0; k < m; k++) last.set(pattern[k], k);
  const matches: number[] = [];
  let i = m - 1;
  let k = m - 1;
  while (i < n) {
    if (text[i] === pattern[k]) {
      if (k === 0) {
        matches.push(i);
        i += m;
        k = m - 1;
      } else {
        i--;
        k--;
      }
    } else {
      i += m - Math.min(k, 1 + last.get(text[i])!);
      k = m - 1;
    }
  }
  return matches;
}
