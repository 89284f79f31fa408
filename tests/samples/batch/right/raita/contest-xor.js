// Competitive programmer: code arrays, XOR as the inequality test, indexes counted from the window's end.
export function raita(S, P) {
  const f = (s) => Int32Array.from(s, (c) => c.charCodeAt(0));
  const a = f(S), b = f(P), n = a.length, L = b.length - 1, h = L >> 1, r = [];
  const d = new Int32Array(256).fill(L + 1);
  for (let i = 0; i < L; i++) d[b[i]] = L - i;
  for (let e = L; e < n; e += d[a[e]]) {
    if (a[e] ^ b[L] || a[e - L] ^ b[0] || a[e - L + h] ^ b[h]) continue;
    let k = 1;
    while (k < L && !(a[e - k] ^ b[L - k])) k++;
    if (k >= L) r.push(e - L);
  }
  return r;
}
