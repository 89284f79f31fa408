export function horspool(text: string, pattern: string): number[] {
  const m = pattern.length, head = pattern.slice(0, m - 1);
  const cache: Record<string, number> = {};
  const d = (c: string) => (cache[c] ??= m - 1 - head.lastIndexOf(c));
  const step = (s: number, acc: number[]): number[] => {
    if (s > text.length - m) return acc;
    let j = m - 1;
    while (j > 0 && text[s + j] === pattern[j]) j--;
    if (text[s + j] === pattern[j]) return step(s + d(text[s + m - 1]), [...acc, s]);
    return step(s + Math.max(1, d(text[s + j]) - (m - 1 - j)), acc);
  };
  return step(0, []);
}
