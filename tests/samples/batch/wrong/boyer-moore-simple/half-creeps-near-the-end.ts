// The bad-character rule, dropped for shifts of 1 over the last 2m positions for fear of overshooting.
function lastTable(p: string): Map<string, number> {
  const last = new Map<string, number>();
  for (let i = 0; i < p.length; i++) last.set(p[i], i);
  return last;
}

export function boyerMooreSimple(text: string, pattern: string): number[] {
  const m = pattern.length, n = text.length, last = lastTable(pattern), out: number[] = [];
  for (let s = 0; s + m <= n; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s);
    if (j < 0 || s + 2 * m > n) s++;
    else s += Math.max(1, j - (last.get(text[s + j]) ?? -1));
  }
  return out;
}
