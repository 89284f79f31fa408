function skipSearch(text, pattern, start = 0) {
  if (start > text.length - pattern.length) return [];
  const j = [...pattern].findIndex((c, k) => c !== text[start + k]);
  if (j < 0) return [start, ...skipSearch(text, pattern, start + 1)];
  return skipSearch(text, pattern, start + j - pattern.lastIndexOf(text[start + j], j));
}
