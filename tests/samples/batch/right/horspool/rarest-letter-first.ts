// Compares the window in a precomputed order: the letters that are rarest in the pattern come first.
export function horspool(text: string, pattern: string): number[] {
  const m = pattern.length;
  const freq = new Uint16Array(256);
  for (const ch of pattern) freq[ch.codePointAt(0)!]++;
  const plan = Array.from(pattern, (ch, offset) => ({ offset, code: ch.codePointAt(0)! }))
    .sort((a, b) => freq[a.code] - freq[b.code] || b.offset - a.offset);

  // 0 stands for "absent", so the first write from the right wins
  const gap = new Uint16Array(256);
  for (let k = m - 2; k >= 0; k--) gap[pattern.codePointAt(k)!] ||= m - 1 - k;

  const hits: number[] = [];
  for (let start = 0; start + m <= text.length; ) {
    const culprit = plan.find(({ offset, code }) => text.codePointAt(start + offset) !== code);
    if (culprit === undefined) hits.push(start++);
    else start += gap[text.codePointAt(start + m - 1)!] || m;
  }
  return hits;
}
