// Horspool with a table for codes below 128 only; any higher character shifts by 1.
export function horspool(text: string, pattern: string): number[] {
  const m = pattern.length, out: number[] = [];
  const d: number[] = new Array(128).fill(m);
  for (let i = 0; i < m - 1; i++) if (pattern.charCodeAt(i) < 128) d[pattern.charCodeAt(i)] = m - 1 - i;
  for (let s = 0; s + m <= text.length; s += d[text.charCodeAt(s + m - 1)] || 1) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s);
  }
  return out;
}
