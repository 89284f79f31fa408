// Crochemore-Rytter's window form: i is the window, j the matched length, shift by j - Bord[j].
export function kmp(text: string, pat: string): number[] {
  const m = pat.length, n = text.length;
  const Bord = [-1];
  for (let j = 1, t = -1; j <= m; j++) {
    while (t >= 0 && pat.at(t) !== pat.at(j - 1)) t = Bord[t];
    Bord.push(++t);
  }
  const occ: number[] = [];
  let i = 0, j = 0;
  while (i <= n - m) {
    while (j < m && pat.at(j) === text.at(i + j)) j++;
    if (j === m) occ.push(i);
    i += j - Bord[j];
    j = Math.max(0, Bord[j]);
  }
  return occ;
}
