const boyer_moore_simple = (text, pattern) => {
  const m = pattern.length;
  const last = Object.fromEntries(pattern.split("").map((c, j) => [c, j]));
  const lastOf = (c) => (c in last ? last[c] : -1);
  const mismatch = (i, j) => (j < 0 || text.charAt(i + j) != pattern.charAt(j) ? j : mismatch(i, j - 1));
  const from = (i, found) => {
    if (i + m > text.length) return found;
    const j = mismatch(i, m - 1);
    if (j < 0) return from(i + m - lastOf(text[i + m]), [...found, i]);
    return from(i + Math.max(1, j - lastOf(text[i + j])), found);
  };
  return from(0, []);
};
