// CLRS: all the t[s] in an array, a true mod for negatives, and slices compared on a hit.
const mod = (a: number, q: number) => ((a % q) + q) % q;

export function karpRabin(T: string, P: string, q: number): number[] {
  const n = T.length, m = P.length, d = 256;
  if (n < m) return [];
  let h = 1, p = 0;
  for (let i = 1; i < m; i++) h = mod(h * d, q);
  const t = [0];
  for (let i = 0; i < m; i++) {
    p = mod(d * p + P.charCodeAt(i), q);
    t[0] = mod(d * t[0] + T.charCodeAt(i), q);
  }
  const valid: number[] = [];
  for (let s = 0; s <= n - m; s++) {
    if (p === t[s] && P === T.substring(s, s + m)) valid.push(s);
    if (s < n - m) t[s + 1] = mod(d * (t[s] - T.charCodeAt(s) * h) + T.charCodeAt(s + m), q);
  }
  return valid;
}
