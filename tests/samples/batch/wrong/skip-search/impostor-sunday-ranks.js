// Sunday's quick search on letters mapped to ranks: compares from the left but shifts on the letter after the window.
export function skipSearch(text, pattern) {
  const rank = new Map([...new Set(pattern)].map((c, i) => [c, i + 1]));
  const encode = (s) => Array.from(s, (c) => rank.get(c) ?? 0);
  const p = encode(pattern), t = encode(text).concat(0);
  const skip = Array(rank.size + 1).fill(p.length + 1);
  p.forEach((r, j) => (skip[r] = p.length - j));
  const found = [];
  for (let i = 0; i + p.length < t.length; i += skip[t[i + p.length]]) {
    if (p.every((r, j) => t[i + j] === r)) found.push(i);
  }
  return found;
}
