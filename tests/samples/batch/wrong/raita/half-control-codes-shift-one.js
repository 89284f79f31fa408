// Raita whose table treats control characters (codes below 32) as unknown and shifts by 1 on them.
export function raita(text, pattern) {
  const m = pattern.length, mid = Math.floor(m / 2), out = [];
  const d = new Array(224).fill(m);
  for (let i = 0; i < m - 1; i++) if (pattern.charCodeAt(i) >= 32) d[pattern.charCodeAt(i) - 32] = m - 1 - i;
  for (let s = 0; s + m <= text.length; s += d[text.charCodeAt(s + m - 1) - 32] || 1) {
    if (text[s + m - 1] !== pattern[m - 1] || text[s] !== pattern[0] || text[s + mid] !== pattern[mid]) continue;
    let j = 1;
    while (j < m - 1 && text[s + j] === pattern[j]) j++;
    if (j >= m - 1) out.push(s);
  }
  return out;
}
