// Horspool run on the reversed text and the reversed pattern.
const mirror = (s) => s.split("").reverse().join("");
export function naiveSearch(text, pattern) {
  const t = mirror(text), p = mirror(pattern), m = p.length;
  const slide = {};
  for (let j = 0; j < m - 1; j++) slide[p[j]] = m - 1 - j;
  const found = [];
  for (let i = 0; i + m <= t.length; i += slide[t[i + m - 1]] || m) {
    let j = m - 1;
    while (j >= 0 && t[i + j] === p[j]) j--;
    if (j < 0) found.unshift(t.length - i - m);
  }
  return found;
}
