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

function boyerMoore(text, p) {
  const m = p.length, shift = goodSuffix(p), bad = new Array(256).fill(m), found = [];
  for (let i = 0; i < m - 1; i++) bad[p.charCodeAt(i)] = m - 1 - i;
  for (let s = 0; s <= text.length - m; ) {
    let j = m - 1;
    while (j >= 0 && p.charCodeAt(j) == text.charCodeAt(s + j)) j--;
    if (j < 0) {
      found.push(s);
      s += shift[0];
    } else s += Math.max(shift[j + 1], bad[text.charCodeAt(s + j)] - m + 1 + j);
  }
  return found;
}
