// Raita that leaves out a probe whose pattern letter equals one already probed, wrongly thinking it redundant.
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function raita(text: string, pattern: string): number[] {
  const m = pattern.length, mid = m >> 1, d = shiftTable(pattern), out: number[] = [];
  const probes = [m - 1];
  for (const j of [0, mid]) if (probes.every((k) => pattern[k] !== pattern[j])) probes.push(j);
  for (let s = 0; s + m <= text.length; s += d.get(text[s + m - 1]) ?? m) {
    if (!probes.every((k) => text[s + k] === pattern[k])) continue;
    let j = m - 2;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s);
  }
  return out;
}
