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

function turboBoyerMoore(y, x) {
  var m = x.length, gs = goodSuffix(x), bc = new Int32Array(256).fill(m), found = [];
  for (var k = 0; k < m - 1; k++) bc[x.charCodeAt(k)] = m - 1 - k;
  var j = 0, u = 0, shift = m;
  while (j <= y.length - m) {
    var i = m - 1;
    while (i >= 0 && x.charCodeAt(i) == y.charCodeAt(i + j)) {
      if (--i == m - 1 - shift && u != 0) i -= u;
    }
    if (i < 0) {
      found.push(j);
      shift = gs[0];
      u = m - shift;
    } else {
      var v = m - 1 - i;
      shift = Math.max(u - v, bc[y.charCodeAt(i + j)] - v, gs[i + 1]);
      u = shift == gs[i + 1] ? Math.min(m - shift, v) : 0;
    }
    j += shift;
  }
  return found;
}
