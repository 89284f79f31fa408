// Naive search that jumps past a mismatching character when the pattern has no such letter, skipping windows.
export function naiveSearch(text, pattern) {
  const letters = new Set(pattern);
  const found = [];
  next: for (let i = 0; i <= text.length - pattern.length; i++) {
    for (let j = 0; j < pattern.length; j++) {
      if (text[i + j] === pattern[j]) continue;
      if (!letters.has(text[i + j])) i += j;
      continue next;
    }
    found.push(i);
  }
  return found;
}
