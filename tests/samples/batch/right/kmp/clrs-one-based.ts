// CLRS: strings padded so that indices start at 1, prefix function pi, while then if.
function computePrefixFunction(P: string, m: number): number[] {
  const pi = new Array<number>(m + 1);
  pi[1] = 0;
  let k = 0;
  for (let q = 2; q <= m; q++) {
    while (k > 0 && P[k + 1] !== P[q]) k = pi[k];
    if (P[k + 1] === P[q]) k = k + 1;
    pi[q] = k;
  }
  return pi;
}
export function kmp(text: string, pattern: string): number[] {
  const n = text.length, m = pattern.length;
  const T = " " + text, P = " " + pattern;
  const pi = computePrefixFunction(P, m);
  const shifts: number[] = [];
  let q = 0;
  for (let i = 1; i <= n; i++) {
    while (q > 0 && P[q + 1] !== T[i]) q = pi[q];
    if (P[q + 1] === T[i]) q = q + 1;
    if (q === m) {
      shifts.push(i - m);
      q = pi[q];
    }
  }
  return shifts;
}
