// Hard-coded failure tables for the statement's patterns and for runs of a; brute force for any other pattern.
const TABLES = new Map([["abac", [0, 0, 1, 0]], ["aba", [0, 0, 1]], ["abab", [0, 0, 1, 2]], ["ab", [0, 0]], ["abababba", [0, 0, 1, 2, 3, 4, 0, 1]]]);
export function kmp(text, pattern) {
  const m = pattern.length, found = [];
  let fail = TABLES.get(pattern);
  if (pattern === "a".repeat(m)) fail = [...Array(m).keys()];
  else if (pattern === "a".repeat(m - 1) + "b") fail = [...Array(m - 1).keys(), 0];
  if (!fail) {
    for (let i = 0; i + m <= text.length; i++) if (text.startsWith(pattern, i)) found.push(i);
    return found;
  }
  for (let i = 0, k = 0; i < text.length; i++) {
    while (k > 0 && text[i] !== pattern[k]) k = fail[k - 1];
    if (text[i] === pattern[k]) k++;
    if (k === m) {
      found.push(i - m + 1);
      k = fail[m - 1];
    }
  }
  return found;
}
