// Textbook Horspool as a generator: the last character, then the rest from the left, with no middle probe.
function* windows(text, pattern) {
  const m = pattern.length;
  const d = Object.fromEntries([...pattern.slice(0, -1)].map((c, i) => [c, m - 1 - i]));
  for (let s = 0; s + m <= text.length; s += d[text[s + m - 1]] || m) yield [s, text.substring(s, s + m)];
}
export function raita(text, pattern) {
  const out = [], head = pattern.slice(0, -1), end = pattern.slice(-1);
  for (const [s, w] of windows(text, pattern)) if (w.endsWith(end) && w.startsWith(head)) out.push(s);
  return out;
}
