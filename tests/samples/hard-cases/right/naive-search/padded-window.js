// Each window is cut, then padded so that it counts from 1.
function naiveSearch(text, pattern) {
  const m = pattern.length, p = " " + pattern, found = [];
  for (let i = 0; i + m <= text.length; i++) {
    const w = " " + text.slice(i, i + m);
    let j = 1;
    while (j <= m && w[j] === p[j]) j++;
    if (j > m) found.push(i);
  }
  return found;
}
