// Really a naive search over the run-length encodings of the text and the pattern.
type Run = { c: string; len: number; end: number };
function runs(s: string): Run[] {
  const r: Run[] = [];
  for (let i = 0; i < s.length; i++) {
    const top = r[r.length - 1];
    if (top && top.c === s[i]) { top.len++; top.end++; } else r.push({ c: s[i], len: 1, end: i + 1 });
  }
  return r;
}
export function kmpStrong(text: string, pattern: string): number[] {
  const P = runs(pattern), T = runs(text), out: number[] = [];
  for (let i = 0; i + P.length <= T.length; i++) {
    const fits = P.every((p, j) => {
      const t = T[i + j];
      return (j === 0 || j === P.length - 1 ? t.len >= p.len : t.len === p.len) && t.c === p.c;
    });
    if (!fits) continue;
    const latest = T[i].end - P[0].len;
    for (let s = P.length === 1 ? T[i].end - T[i].len : latest; s <= latest; s++) out.push(s);
  }
  return out;
}
