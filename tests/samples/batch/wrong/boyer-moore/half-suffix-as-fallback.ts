// Boyer-Moore that consults the good suffix only when the bad character gives less than 2.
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

export function boyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, gs = goodSuffix(pattern), d = shiftTable(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) {
      out.push(s++);
      continue;
    }
    const bad = (d.get(text[s + j]) ?? m) - (m - 1 - j);
    s += bad > 1 ? bad : gs[j];
  }
  return out;
}
