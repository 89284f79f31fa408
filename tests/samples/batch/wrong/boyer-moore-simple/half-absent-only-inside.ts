// The bad-character rule in full at the last position; further left, a character of the pattern always shifts by 1.
function lastTable(p: string): Map<string, number> {
  const last = new Map<string, number>();
  for (let i = 0; i < p.length; i++) last.set(p[i], i);
  return last;
}

export function boyerMooreSimple(text: string, pattern: string): number[] {
  const m = pattern.length, last = lastTable(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) {
      out.push(s++);
      continue;
    }
    const k = last.get(text[s + j]);
    if (k === undefined) s += j + 1;
    else if (j === m - 1) s += j - k;
    else s++;
  }
  return out;
}
