// Raita that shifts by 1 whenever the three probes agree, even if the rest then fails.
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function raita(text: string, pattern: string): number[] {
  const m = pattern.length, mid = m >> 1, d = shiftTable(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; ) {
    const c = text[s + m - 1];
    if (c === pattern[m - 1] && text[s] === pattern[0] && text[s + mid] === pattern[mid]) {
      if (text.startsWith(pattern, s)) out.push(s);
      s++;
    } else s += d.get(c) ?? m;
  }
  return out;
}
