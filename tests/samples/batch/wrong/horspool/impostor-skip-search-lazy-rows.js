// The left-to-right skip-table search, with rows filled on demand and a 0 entry standing for a comparison.
export function horspool(text, pattern) {
  const rows = new Map();
  const row = (c) => {
    if (!rows.has(c)) {
      let gap = 0;
      rows.set(c, Array.from(pattern, (x) => (gap = x === c ? 0 : gap + 1)));
    }
    return rows.get(c);
  };
  const verdict = (s, j) => (j === pattern.length ? 0 : row(text.charAt(s + j))[j] || verdict(s, j + 1));
  const res = [];
  for (let s = 0; s <= text.length - pattern.length; ) {
    const v = verdict(s, 0);
    if (!v) res.push(s);
    s += v || 1;
  }
  return res;
}
