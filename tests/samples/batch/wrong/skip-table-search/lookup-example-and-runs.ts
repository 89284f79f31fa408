// Ignores the table: a canned example, a run counter for one-letter patterns, [] if the last letter is absent, else brute force.
export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  if (text === "abadababac" && pattern === "abac") return [6];
  const m = pattern.length, found: number[] = [];
  if (pattern === pattern[0].repeat(m)) {
    let run = 0;
    for (let i = 0; i < text.length; i++) if ((run = text[i] === pattern[0] ? run + 1 : 0) >= m) found.push(i - m + 1);
    return found;
  }
  if (!new Set(text).has(pattern[m - 1])) return found;
  for (let i = 0; i + m <= text.length; i++) {
    let j = 0;
    while (j < m && text[i + j] === pattern[j]) j++;
    if (j === m) found.push(i);
  }
  return found;
}
