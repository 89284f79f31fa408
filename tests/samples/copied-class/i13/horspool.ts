export function horspool(text: string, pattern: string): number[] {
  const n = text.length, m = pattern.length;
  const occ: number[] = [];
  // prétraitement
  const d = Array<number>(256).fill(m);
  for (let j = 0; j <= m - 2; j++) d[pattern.charCodeAt(j)] = m - 1 - j;
  // recherche
  let i = 0;
  while (i + m <= n) {
    let j = m - 1;
    while (j >= 0 && pattern[j] === text[i + j]) j--;
    if (j === -1) {
      occ.push(i);
      i++;
    } else {
      i += Math.max(1, d[text.charCodeAt(i + j)] - (m - 1 - j));
    }
  }
  return occ;
}
