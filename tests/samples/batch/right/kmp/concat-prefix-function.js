// Competitive: one prefix function over pattern, a separator of -1, and text, as an array of codes.
export function kmp(t, p) {
  const ord = c => c.charCodeAt(0), m = p.length;
  const s = [...[...p].map(ord), -1, ...[...t].map(ord)];
  const pi = new Int32Array(s.length), ans = [];
  for (let i = 1; i < s.length; i++) {
    let j = pi[i - 1];
    while (j && s[i] != s[j]) j = pi[j - 1];
    pi[i] = j + (s[i] == s[j]);
    if (pi[i] == m) ans.push(i - 2 * m);
  }
  return ans;
}
