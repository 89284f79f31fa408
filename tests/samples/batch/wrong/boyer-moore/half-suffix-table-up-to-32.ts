// Boyer-Moore whose good-suffix table is built only for patterns of at most 32 characters; all 1s beyond.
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

export function boyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, last = lastTable(pattern), out: number[] = [];
  const gs: number[] = m <= 32 ? goodSuffix(pattern) : new Array(m).fill(1);
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s);
    s += j < 0 ? gs[0] : Math.max(gs[j], j - (last.get(text[s + j]) ?? -1));
  }
  return out;
}
