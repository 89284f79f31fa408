// Full Boyer-Moore with the good-suffix rule, on characters mapped to ranks.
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

export function boyerMooreSimple(text: string, pattern: string): number[] {
  const rank = new Map<string, number>();
  const P = [...pattern].map((c) => rank.get(c) ?? (rank.set(c, rank.size + 1), rank.size));
  const right = new Int32Array(rank.size + 1).fill(-1);
  P.forEach((r, i) => (right[r] = i));
  const gs = goodSuffix(pattern), out: number[] = [];
  scan: for (let s = 0; s + P.length <= text.length; ) {
    for (let j = P.length; j--; ) {
      const r = rank.get(text[s + j]) ?? 0;
      if (r - P[j]) {
        s += Math.max(gs[j], j - right[r]);
        continue scan;
      }
    }
    out.push(s++);
  }
  return out;
}
