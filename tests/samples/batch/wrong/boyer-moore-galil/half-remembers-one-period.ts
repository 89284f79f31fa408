// Galil's rule with p and m - p mixed up: only the first period is taken as known, the rest is read again.
function goodSuffix(p: string): number[] {
  const m = p.length;
  const gs: number[] = new Array(m).fill(m);
  for (let s = m - 1; s >= 1; s--) {
    let k = m - 1;
    while (k >= s && p[k - s] === p[k]) k--;
    if (k >= s) gs[k] = s;
    else for (let j = 0; j < s; j++) gs[j] = s;
  }
  return gs;
}

function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function boyerMooreGalil(text: string, pattern: string): number[] {
  const m = pattern.length, gs = goodSuffix(pattern), d = shiftTable(pattern), p = gs[0], out: number[] = [];
  for (let s = 0, low = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= low && text[s + j] === pattern[j]) j--;
    if (j < low) {
      out.push(s);
      s += p;
      low = Math.min(p, m - p);
    } else {
      s += Math.max(gs[j], (d.get(text[s + j]) ?? m) - (m - 1 - j));
      low = 0;
    }
  }
  return out;
}
