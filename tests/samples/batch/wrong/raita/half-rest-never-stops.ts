// Raita's probes and shifts, but the rest of the window is compared to its end even after a mismatch.
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function raita(text: string, pattern: string): number[] {
  const m = pattern.length, mid = m >> 1, d = shiftTable(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; s += d.get(text[s + m - 1]) ?? m) {
    if (text[s + m - 1] === pattern[m - 1] && text[s] === pattern[0] && text[s + mid] === pattern[mid]) {
      let ok = true;
      for (let j = 1; j < m - 1; j++) if (text[s + j] !== pattern[j]) ok = false;
      if (ok) out.push(s);
    }
  }
  return out;
}
