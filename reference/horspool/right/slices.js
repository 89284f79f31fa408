function horspool(text, pattern) {
  var m = pattern.length, shift = {}, found = [];
  for (var j = 0; j < m - 1; j++) shift[pattern.charAt(j)] = m - 1 - j;
  for (var i = 0; i <= text.length - m; ) {
    if (text.slice(i, i + m) == pattern) {
      found.push(i);
      i += 1;
    } else {
      i += shift[text.charAt(i + m - 1)] || m;
    }
  }
  return found;
}
