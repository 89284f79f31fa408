// Plain Boyer-Moore with no memory, by recursion on slices of slices.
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

const failure = (w: string, p: string): number =>
  w.length > 0 && w.endsWith(p.slice(-1)) ? failure(w.slice(0, -1), p.slice(0, -1)) : w.length - 1;
export function boyerMooreGalil(text: string, pattern: string): number[] {
  const m = pattern.length, gs = goodSuffix(pattern), last = lastTable(pattern), out: number[] = [];
  let rest = text;
  while (rest.length >= m) {
    const j = failure(rest.slice(0, m), pattern);
    if (j < 0) out.push(text.length - rest.length);
    rest = rest.slice(j < 0 ? gs[0] : Math.max(gs[j], j - (last.get(rest[j]) ?? -1)));
  }
  return out;
}
