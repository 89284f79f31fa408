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

function boyer_moore_galil(text, p) {
  const m = p.length, shift = goodSuffix(p), last = {}, found = [];
  for (let i = 0; i < m; i++) last[p[i]] = i;
  let matchedUpTo = 0;
  for (let s = 0; s <= text.length - m; ) {
    let j = m - 1;
    while (j >= 0 && s + j >= matchedUpTo && p[j] == text[s + j]) j--;
    if (j < 0 || s + j < matchedUpTo) {
      found.push(s);
      matchedUpTo = s + m;
      s += shift[0];
    } else {
      s += Math.max(shift[j + 1], j - (last[text[s + j]] ?? -1));
      matchedUpTo = 0;
    }
  }
  return found;
}
