// The bad-character rule with no table: the whole pattern is scanned again at every mismatch.
export function boyerMooreSimple(text: string, pattern: string): number[] {
  const m = pattern.length, out: number[] = [];
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) {
      out.push(s++);
      continue;
    }
    const c = text[s + j];
    let k = -1;
    for (let i = 0; i < m; i++) if (pattern[i] === c) k = i;
    s += Math.max(1, j - k);
  }
  return out;
}
