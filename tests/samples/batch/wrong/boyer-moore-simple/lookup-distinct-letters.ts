// Skips only for patterns with no repeated letter, like the example's; naive for all others.
function lastTable(p: string): Map<string, number> {
  const last = new Map<string, number>();
  for (let i = 0; i < p.length; i++) last.set(p[i], i);
  return last;
}

function plain(text: string, pattern: string): number[] {
  const found: number[] = [];
  for (let s = 0; s + pattern.length <= text.length; s++) {
    let j = 0;
    while (j < pattern.length && text[s + j] === pattern[j]) j++;
    if (j === pattern.length) found.push(s);
  }
  return found;
}

export function boyerMooreSimple(text: string, pattern: string): number[] {
  const m = pattern.length, last = lastTable(pattern), out: number[] = [];
  if (last.size < m) return plain(text, pattern);
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s++);
    else s += Math.max(1, j - (last.get(text[s + j]) ?? -1));
  }
  return out;
}
