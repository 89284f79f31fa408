// Competitive programmer: branch-free window test, OR of the XORs of the codes.
export function naiveSearch(s, p) {
  const [a, b] = [s, p].map(x => Int32Array.from(x, c => c.charCodeAt(0)));
  const n = a.length, m = b.length, r = [];
  for (let i = 0; i + m <= n; ++i) {
    let d = 0;
    for (let j = m; j--;) d |= a[i + j] ^ b[j];
    d || r.push(i);
  }
  return r;
}
