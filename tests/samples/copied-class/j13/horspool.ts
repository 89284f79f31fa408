// d(c) = min { k >= 1 : P[m-1-k] = c }, or m if there is no such k
function computeD(P: string): (c: string) => number {
  const m = P.length;
  const D: { [c: string]: number } = {};
  for (let k = m - 1; k >= 1; k--)
    D[P[m - 1 - k]] = k;
  return (c) => D[c] ?? m;
}

export function horspool(T: string, P: string): number[] {
  const n = T.length, m = P.length;
  const d = computeD(P);
  const shifts: number[] = [];
  let s = 0;
  while (s <= n - m) {
    let j = m - 1;
    while (j >= 0 && P[j] === T[s + j])
      j--;
    if (j < 0) {
      shifts.push(s);
      s += 1;
    } else
      s += Math.max(1, d(T[s + j]) - (m - 1 - j));
  }
  return shifts;
}
