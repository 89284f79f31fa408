// Apostolico-Giancarlo: Boyer-Moore's windows with a record of every matched suffix, and no turbo shift.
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
  const suff = Array.from(pattern, (_, i) => {
    let k = 0;
    while (k <= i && pattern[i - k] === pattern[m - 1 - k]) k++;
    return k;
  });
  const record = new Map<number, number>();
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0) {
      const k = record.get(s + j);
      if (k) {
        const f = suff[j];
        j -= Math.min(k, f);
        if (k !== f) break;
      } else if (text[s + j] === pattern[j]) j--;
      else break;
    }
    record.set(s + m - 1, m - 1 - j);
    if (j < 0) out.push(s);
    s += j < 0 ? gs[0] : Math.max(gs[j], (d.get(text[s + j]) ?? m) - (m - 1 - j));
  }
  return out;
}
