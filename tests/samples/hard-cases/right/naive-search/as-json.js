// Windows and pattern are compared as JSON.
const naiveSearch = (text, pattern) =>
  [...text].flatMap((_, i) => (JSON.stringify(text.slice(i, i + pattern.length)) === JSON.stringify(pattern) ? i : []));
