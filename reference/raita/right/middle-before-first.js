function raita(y, x) {
  const m = x.length, half = Math.floor(m / 2), bc = new Array(256).fill(m), found = [];
  for (let i = 0; i < m - 1; i++) bc[x.charCodeAt(i)] = m - 1 - i;
  const first = x.charCodeAt(0), middle = x.charCodeAt(half), last = x.charCodeAt(m - 1);
  for (let j = 0; j <= y.length - m; ) {
    const c = y.charCodeAt(j + m - 1);
    if (last == c && middle == y.charCodeAt(j + half) && first == y.charCodeAt(j) && y.startsWith(x, j)) found.push(j);
    j += bc[c];
  }
  return found;
}
