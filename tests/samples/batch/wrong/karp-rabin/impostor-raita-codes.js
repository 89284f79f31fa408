// Raita's search on byte arrays, with the last, first and middle codes called a hash.
export function karpRabin(text, pattern, modulus) {
  const bytes = (s) => Uint8Array.from([...s], (c) => c.charCodeAt(0));
  const t = bytes(text), p = bytes(pattern), m = p.length;
  const hash = (a, i) => (a[i + m - 1] * 256 + a[i]) * 256 + a[i + (m >> 1)];
  const jump = new Uint16Array(256).fill(m);
  p.subarray(0, m - 1).forEach((c, j) => (jump[c] = m - 1 - j));
  const goal = hash(p, 0), found = [];
  for (let i = 0; i + m <= t.length; i += jump[t[i + m - 1]]) {
    if (hash(t, i) === goal && text.startsWith(pattern, i)) found.push(i);
  }
  return found;
}
