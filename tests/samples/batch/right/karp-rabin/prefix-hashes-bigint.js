// Competitive: prefix hashes in bigints, each window's hash from two of them in constant time.
export function karpRabin(s, p, modulus) {
  const M = BigInt(modulus), n = s.length, m = p.length, ans = [];
  const pre = x => {
    const h = [0n];
    for (let i = 0; i < x.length; i++) h.push(((h[i] << 8n) + BigInt(x.charCodeAt(i))) % M);
    return h;
  };
  const H = pre(s), want = pre(p)[m];
  let pw = 1n;
  for (let b = 256n, e = m; e; e >>= 1, b = b * b % M) if (e & 1) pw = pw * b % M;
  for (let i = 0; i + m <= n; i++)
    if ((H[i + m] + (M - H[i]) * pw) % M == want && s.startsWith(p, i)) ans.push(i);
  return ans;
}
