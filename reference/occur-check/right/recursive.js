function occur_check(text, pattern, position, j = 0) {
  if (j == pattern.length) return true;
  return text.charAt(position + j) == pattern.charAt(j) && occur_check(text, pattern, position, j + 1);
}

module.exports = { occur_check };
