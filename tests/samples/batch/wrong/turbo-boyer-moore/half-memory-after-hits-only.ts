// Turbo Boyer-Moore that remembers only after an occurrence, never after a mismatch.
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

export function turboBoyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, gs = goodSuffix(pattern), last = lastTable(pattern), out: number[] = [];
  for (let s = 0, u = 0, shift = m; s + m <= text.length; s += shift) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) {
      j--;
      if (j === m - 1 - shift) j -= u;
    }
    if (j < 0) {
      out.push(s);
      shift = gs[0];
      u = m - shift;
      continue;
    }
    const v = m - 1 - j, bad = j - (last.get(text[s + j]) ?? -1);
    shift = Math.max(gs[j], bad, u - v);
    u = 0;
  }
  return out;
}
