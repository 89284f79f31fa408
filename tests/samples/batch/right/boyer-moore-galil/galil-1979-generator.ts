// Galil's paper: 1-based, a lower bound l, text-pointer jumps, in a single-loop generator.
function* search(text: string, pattern: string): Generator<number> {
  const n = text.length, m = pattern.length;
  const p = (i: number) => pattern.codePointAt(i - 1)!;
  const t = (i: number) => text.codePointAt(i - 1)!;

  const delta1: Record<number, number> = {};
  for (let i = 1; i <= m; i++) delta1[p(i)] = m - i;
  // Shifts are tried in increasing order, and each entry keeps the first that suits it.
  const delta2: number[] = [];
  for (let s = 1; s <= m; s++) {
    let i = m;
    while (i > s && p(i - s) === p(i)) i--;
    if (i > s) delta2[i] ??= s + m - i;
    else for (let j = 1; j <= s; j++) delta2[j] ??= s + m - j;
  }
  const k = delta2[1] - (m - 1); // the period

  let q = m, i = m, l = 1;
  while (q <= n) {
    if (t(q) !== p(i)) {
      q += Math.max(delta1[t(q)] ?? m, delta2[i]);
      i = m;
      l = 1;
    } else if (i > l) {
      q--;
      i--;
    } else {
      yield q - i;
      q += m - i + k;
      i = m;
      l = m - k + 1;
    }
  }
}
export function boyerMooreGalil(text: string, pattern: string): number[] {
  return Array.from(search(text, pattern));
}
