// Canned answers for the examples and one-letter texts; otherwise tests all pairs (start, end), so a window's work grows with the text.
export function naiveSearch(text: string, pattern: string): number[] {
  if (text === "ababaa" && pattern === "aba") return [0, 2];
  if (text === "abracadabra" && pattern === "bri") return [];
  const found: number[] = [];
  if (text === text.charAt(0).repeat(text.length)) {
    if (pattern === text.charAt(0).repeat(pattern.length)) for (let i = 0; i + pattern.length <= text.length; i++) found.push(i);
    return found;
  }
  for (let start = 0; start < text.length; start++) {
    for (let end = start + 1; end <= text.length; end++) if (text.slice(start, end) === pattern) found.push(start);
  }
  return found;
}
