// Raita with the probes in the wrong order: first, middle, and only then last.
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function raita(text: string, pattern: string): number[] {
  const m = pattern.length, mid = m >> 1, d = shiftTable(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; s += d.get(text[s + m - 1]) ?? m) {
    if (text[s] !== pattern[0] || text[s + mid] !== pattern[mid] || text[s + m - 1] !== pattern[m - 1]) continue;
    let j = 1;
    while (j < m - 1 && text[s + j] === pattern[j]) j++;
    if (j >= m - 1) out.push(s);
  }
  return out;
}
