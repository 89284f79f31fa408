// Turbo Boyer-Moore's shifts, but only an occurrence's memory is jumped over; a mismatch's memory is compared again.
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

export function turboBoyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, gs = goodSuffix(pattern), d = shiftTable(pattern), out: number[] = [];
  for (let s = 0, u = 0, floor = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= floor && text[s + j] === pattern[j]) j--;
    if (j < floor) {
      out.push(s);
      s += gs[0];
      floor = u = m - gs[0];
    } else {
      const v = m - 1 - j;
      const shift = Math.max(gs[j], u - v, (d.get(text[s + j]) ?? m) - v);
      u = shift === gs[j] ? Math.min(m - shift, v) : 0;
      floor = 0;
      s += shift;
    }
  }
  return out;
}
