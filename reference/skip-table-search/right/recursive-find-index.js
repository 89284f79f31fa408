function skip_table_search(text, pattern, table, start = 0) {
  if (start >= text.length) return [];
  const j = [...pattern].findIndex((c, k) => c !== text[start + k]);
  if (j < 0) return [start, ...skip_table_search(text, pattern, table, start + 1)];
  const c = text[start + j];
  return skip_table_search(text, pattern, table, start + (table.has(c) ? table.get(c)[j] : j + 1));
}
