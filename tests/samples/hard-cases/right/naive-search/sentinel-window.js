// The window and the pattern end in sentinels that differ, so the scan needs no bound.
function naiveSearch(text, pattern) {
  const m = pattern.length, p = pattern + "\u0100", found = [];
  for (let i = 0; i + m <= text.length; i++) {
    const w = text.slice(i, i + m) + "\u0101";
    let j = 0;
    while (w[j] === p[j]) j++;
    if (j === m) found.push(i);
  }
  return found;
}
