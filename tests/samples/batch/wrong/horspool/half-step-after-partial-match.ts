// Horspool that distrusts the table once two or more characters matched, and then shifts by 1 on a mismatch.
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function horspool(text: string, pattern: string): number[] {
  const m = pattern.length, d = shiftTable(pattern), out: number[] = [];
  let s = 0;
  while (s + m <= text.length) {
    let matched = 0;
    while (matched < m && text[s + m - 1 - matched] === pattern[m - 1 - matched]) matched++;
    if (matched === m) out.push(s);
    s += matched >= 2 ? 1 : d.get(text[s + m - 1]) ?? m;
  }
  return out;
}
