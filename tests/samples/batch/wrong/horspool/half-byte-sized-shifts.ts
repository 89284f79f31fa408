// Horspool with shifts clamped to fit a signed byte: too short for patterns longer than 127.
export function horspool(text: string, pattern: string): number[] {
  const m = pattern.length, out: number[] = [];
  const d = new Int8Array(256).fill(Math.min(m, 127));
  for (let i = 0; i < m - 1; i++) d[pattern.charCodeAt(i)] = Math.min(m - 1 - i, 127);
  for (let s = 0; s + m <= text.length; s += d[text.charCodeAt(s + m - 1)]) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s);
  }
  return out;
}
