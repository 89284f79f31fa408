// Raita that probes the middle only when the length is odd, since an even pattern "has no middle".
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function raita(text: string, pattern: string): number[] {
  const m = pattern.length, mid = m >> 1, d = shiftTable(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; s += d.get(text[s + m - 1]) ?? m) {
    if (text[s + m - 1] !== pattern[m - 1] || text[s] !== pattern[0]) continue;
    if (m % 2 === 1 && text[s + mid] !== pattern[mid]) continue;
    let j = 1;
    while (j < m - 1 && text[s + j] === pattern[j]) j++;
    if (j >= m - 1) out.push(s);
  }
  return out;
}
