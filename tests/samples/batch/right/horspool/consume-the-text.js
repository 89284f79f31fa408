// No index into the text: the front of the string is chopped off at each shift, and endsWith tests the window.
function table(pattern) {
  const d = new Map();
  let rest = pattern;
  while (rest.length > 1) {
    d.set(rest[0], rest.length - 1);
    rest = rest.slice(1);
  }
  return d;
}
function horspool(text, pattern) {
  const d = table(pattern);
  const m = pattern.length;
  const positions = [];
  let remaining = text;
  while (remaining.length >= m) {
    if (remaining.endsWith(pattern, m)) {
      positions.push(text.length - remaining.length);
      remaining = remaining.slice(1);
    } else {
      remaining = remaining.slice(d.get(remaining[m - 1]) || m);
    }
  }
  return positions;
}
export { horspool };
