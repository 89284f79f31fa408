// Charras and Lecroq's Skip Search: reads every m-th character and tries only the windows in its bucket.
export function naiveSearch(text: string, pattern: string): number[] {
  const m = pattern.length;
  const bucket = new Map<string, number[]>();
  [...pattern].forEach((c, j) => bucket.set(c, [j, ...(bucket.get(c) ?? [])]));
  function* windows() {
    for (let i = m - 1; i < text.length; i += m) for (const j of bucket.get(text[i]) ?? []) yield i - j;
  }
  return [...windows()].filter((at) => at + m <= text.length && text.substr(at, m) === pattern);
}
