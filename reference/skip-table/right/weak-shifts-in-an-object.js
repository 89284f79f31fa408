function skip_table(pattern) {
  const table = {};
  for (const c of pattern) {
    table[c] = [...pattern].map((_, j) => {
      for (let k = j; k >= 0; k--) if (pattern[k] == c) return j - k;
      return 1;
    });
  }
  return table;
}
