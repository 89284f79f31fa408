// Boyer-Moore whose good-suffix rule ignores borders: a suffix that does not recur only moves the window just past the mismatch.
function lastTable(p: string): Map<string, number> {
  const last = new Map<string, number>();
  for (let i = 0; i < p.length; i++) last.set(p[i], i);
  return last;
}

function suffixShifts(p: string): number[] {
  const m = p.length;
  const gs = Array.from({ length: m }, (_, j) => j + 1);
  for (let s = m - 1; s >= 1; s--) {
    let k = m - 1;
    while (k >= s && p[k - s] === p[k]) k--;
    if (k >= s) gs[k] = s;
  }
  return gs;
}
export function boyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, gs = suffixShifts(pattern), last = lastTable(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s++);
    else s += Math.max(gs[j], j - (last.get(text[s + j]) ?? -1));
  }
  return out;
}
