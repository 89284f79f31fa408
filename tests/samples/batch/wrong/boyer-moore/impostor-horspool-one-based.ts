// Horspool comparing from the left, on strings padded to count from 1, with shifts found on demand.
export function boyerMoore(text: string, pattern: string): number[] {
  const T = " " + text, P = " " + pattern, m = pattern.length;
  const cache: Record<string, number> = {};
  const hop = (c: string) => (cache[c] ??= m - Math.max(0, P.slice(0, m).lastIndexOf(c)));
  const out: number[] = [];
  for (let end = m; end < T.length; end += hop(T[end])) {
    let k = 1;
    while (k <= m && T[end - m + k] === P[k]) k++;
    if (k > m) out.push(end - m);
  }
  return out;
}
