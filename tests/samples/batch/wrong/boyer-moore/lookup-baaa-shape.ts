// The bad-character rule alone, plus ready-made good-suffix shifts for patterns shaped like baa...a.
function lastTable(p: string): Map<string, number> {
  const last = new Map<string, number>();
  for (let i = 0; i < p.length; i++) last.set(p[i], i);
  return last;
}

export function boyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, last = lastTable(pattern), out: number[] = [];
  const special = last.size === 2 && last.get(pattern[0]) === 0;
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s++);
    else s += Math.max(special ? j || m : 1, j - (last.get(text[s + j]) ?? -1));
  }
  return out;
}
