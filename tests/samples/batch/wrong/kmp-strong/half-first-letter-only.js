// Leaves out doomed borders only when the failing letter is the pattern's first letter; plain table for the others.
export function kmpStrong(text, pattern) {
  const m = pattern.length, table = [0];
  for (let i = 1, k = 0; i < m; i++) {
    while (k > 0 && pattern[i] !== pattern[k]) k = table[k - 1];
    if (pattern[i] === pattern[k]) k++;
    table[i] = k;
  }
  for (let i = 1; i < m - 1; i++) {
    const k = table[i];
    if (k > 0 && pattern[i + 1] === pattern[0] && pattern[k] === pattern[0]) table[i] = table[k - 1];
  }
  const found = [];
  for (let i = 0, k = 0; i < text.length; ) {
    if (text[i] === pattern[k]) {
      i++;
      if (++k === m) {
        found.push(i - m);
        k = table[m - 1];
      }
    } else if (k > 0) k = table[k - 1];
    else i++;
  }
  return found;
}
