function naiveSearch(text, pattern, offset = 0) {
  if (text.length < pattern.length) return [];
  const later = naiveSearch(text.slice(1), pattern, offset + 1);
  return text.slice(0, pattern.length) === pattern ? [offset, ...later] : later;
}
