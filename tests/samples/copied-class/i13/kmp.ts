export function kmp(text: string, pattern: string): number[] {
  const n = text.length, m = pattern.length;
  const occ: number[] = [];
  // prétraitement (convention b[0] = -1)
  const b = Array<number>(m + 1);
  b[0] = -1;
  for (let i = 0, j = -1; i < m; i++) {
    while (j >= 0 && pattern[j] !== pattern[i]) j = b[j];
    b[i + 1] = ++j;
  }
  // recherche, invariant : pattern[0..j[ est suffixe de text[0..i[
  for (let i = 0, j = 0; i < n; i++) {
    while (j >= 0 && pattern[j] !== text[i]) j = b[j];
    j++;
    if (j === m) {
      occ.push(i + 1 - m);
      j = b[m];
    }
  }
  return occ;
}
