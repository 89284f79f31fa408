// Horspool with a table that includes the last position, its 0 patched to 1.
export function horspool(text, pattern) {
  const m = pattern.length, d = {}, out = [];
  for (let i = 0; i < m; i++) d[pattern[i]] = Math.max(1, m - 1 - i);
  for (let s = 0; s + m <= text.length; s += d[text[s + m - 1]] || m) {
    let j = 0;
    while (j < m && text[s + j] === pattern[j]) j++;
    if (j === m) out.push(s);
  }
  return out;
}
