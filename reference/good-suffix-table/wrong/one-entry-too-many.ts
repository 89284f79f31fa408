// status: wrong-answer
// en: Your table has m + 1 entries, indexed by where the matched suffix starts. Here entry j is for a mismatch at j, and there are m.
// fr: Votre table a m + 1 cases, indexées par le début du suffixe reconnu. Ici, la case j correspond à un échec en j, et il y en a m.
function goodSuffix(p) {
  const m = p.length, shift = new Array(m + 1).fill(0), border = [];
  let i = m, j = m + 1;
  border[i] = j;
  while (i > 0) {
    while (j <= m && p[i - 1] != p[j - 1]) {
      if (shift[j] == 0) shift[j] = j - i;
      j = border[j];
    }
    border[--i] = --j;
  }
  for (i = 0, j = border[0]; i <= m; i++) {
    if (shift[i] == 0) shift[i] = j;
    if (i == j) j = border[j];
  }
  return shift;
}

export const goodSuffixTable = goodSuffix;
