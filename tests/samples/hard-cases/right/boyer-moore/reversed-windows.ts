// Each window is sliced and reversed, so that everything is a common prefix with the reversed pattern.
const flip = (s: string) => Array.from(s).reverse().join("");
function commonPrefix(a: string, b: string): number {
  let k = 0;
  while (k < a.length && k < b.length && a[k] === b[k]) k++;
  return k;
}
export function boyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, rev = flip(pattern);
  // byMatched[k]: shift once k characters have matched
  const byMatched: number[] = new Array(m + 1).fill(m);
  for (let s = m - 1; s >= 1; s--) {
    const k = commonPrefix(rev, rev.slice(s));
    if (s + k === m) byMatched.fill(s, k);
    else byMatched[k] = s;
  }
  const depth: Record<string, number> = {};
  for (let k = m - 1; k >= 0; k--) depth[rev[k]] = k;
  const out: number[] = [];
  for (let at = 0; at + m <= text.length; ) {
    const w = flip(text.slice(at, at + m));
    const k = commonPrefix(w, rev);
    if (k === m) {
      out.push(at);
      at += byMatched[m];
    } else at += Math.max(byMatched[k], (depth[w[k]] ?? m) - k);
  }
  return out;
}
