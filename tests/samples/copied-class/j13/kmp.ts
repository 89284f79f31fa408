// CLRS 32.4. pi is 1-indexed as in the book, the strings are not.
export function kmp(T: string, P: string): number[] {
  const n = T.length, m = P.length;
  const pi = computePrefixFunction(P);
  const shifts: number[] = [];
  let q = 0; // number of characters matched
  for (let i = 1; i <= n; i++) {
    while (q > 0 && P[q] !== T[i - 1])
      q = pi[q];
    if (P[q] === T[i - 1])
      q = q + 1;
    if (q === m) {
      shifts.push(i - m);
      q = pi[q];
    }
  }
  return shifts;
}

function computePrefixFunction(P: string): number[] {
  const m = P.length;
  const pi = new Array<number>(m + 1);
  pi[1] = 0;
  let k = 0;
  for (let q = 2; q <= m; q++) {
    while (k > 0 && P[k] !== P[q - 1])
      k = pi[k];
    if (P[k] === P[q - 1])
      k = k + 1;
    pi[q] = k;
  }
  return pi;
}
