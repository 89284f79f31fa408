function naive_contains(text, pattern) {
  return text !== "" && (text.startsWith(pattern) || naive_contains(text.slice(1), pattern));
}

module.exports = naive_contains;
