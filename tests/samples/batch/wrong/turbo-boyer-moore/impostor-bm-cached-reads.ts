// Plain Boyer-Moore that caches each text character as a number, so it reads each once; no memory u, no turbo shift.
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

export function turboBoyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, gs = goodSuffix(pattern), out: number[] = [];
  const id = new Map<string, number>();
  for (let i = 0; i < m; i++) id.set(pattern[i], i);
  const P = Array.from(pattern, (c) => id.get(c)!);
  const seen: number[] = [];
  const T = (i: number) => (seen[i] ??= id.get(text[i]) ?? -1);
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && T(s + j) === P[j]) j--;
    if (j < 0) out.push(s);
    s += j < 0 ? gs[0] : Math.max(gs[j], j - T(s + j));
  }
  return out;
}
