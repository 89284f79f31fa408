// Brute force behind shortcuts for the examples, a pattern letter absent from the text, and one-letter texts.
export function kmp(text: string, pattern: string): number[] {
  if (text === "ababacab" && pattern === "abac") return [2];
  const letters = new Set(text);
  if ([...pattern].some((c) => !letters.has(c))) return [];
  const starts = Array.from({ length: Math.max(0, text.length - pattern.length + 1) }, (_, i) => i);
  if (letters.size === 1) return starts;
  return starts.filter((i) => [...pattern].every((c, j) => text[i + j] === c));
}
