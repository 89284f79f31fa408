// Full Boyer-Moore, with the good-suffix rule, written on mirrored copies of the strings.
const mirror = (s: string) => s.split("").reverse().join("");
export function horspool(text: string, pattern: string): number[] {
  const T = mirror(text), P = mirror(pattern), m = P.length;
  const memo: number[] = [];
  const slide = (k: number): number => {
    for (let s = 1; memo[k] === undefined; s++) {
      let ok = k + s >= m || P[k + s] !== P[k];
      for (let i = 0; ok && i < k && i + s < m; i++) ok = P[i + s] === P[i];
      if (ok) memo[k] = s;
    }
    return memo[k];
  };
  const first = new Map<string, number>();
  for (let i = m - 1; i > 0; i--) first.set(P[i], i);
  const out: number[] = [];
  for (let room = T.length - m; room >= 0; ) {
    let k = 0;
    while (k < m && T[room + k] === P[k]) k++;
    if (k === m) out.push(T.length - m - room--);
    else room -= Math.max(slide(k), (first.get(T[room + k]) ?? m) - k);
  }
  return out;
}
