// Boyer-Moore-Galil, but the mismatch that ends a run of occurrences shifts by 1 and uses neither rule.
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

function lastTable(p: string): Map<string, number> {
  const last = new Map<string, number>();
  for (let i = 0; i < p.length; i++) last.set(p[i], i);
  return last;
}

export function boyerMooreGalil(text: string, pattern: string): number[] {
  const m = pattern.length, gs = goodSuffix(pattern), last = lastTable(pattern), out: number[] = [];
  for (let s = 0, known = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= known && text[s + j] === pattern[j]) j--;
    if (j < known) {
      out.push(s);
      s += gs[0];
      known = m - gs[0];
    } else if (known > 0) {
      known = 0;
      s++;
    } else s += Math.max(gs[j], j - (last.get(text[s + j]) ?? -1));
  }
  return out;
}
