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

exports.goodSuffixTable = (p) => goodSuffix(p).slice(1);
