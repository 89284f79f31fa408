// First edition of CLRS: the weak rule, from the prefix functions of the pattern and of its reverse.
function computePrefixFunction(P: string[]): number[] {
  const pi = [0, 0];
  let k = 0;
  for (let q = 2; q <= P.length; q++) {
    while (k > 0 && P[k] !== P[q - 1]) k = pi[k];
    if (P[k] === P[q - 1]) k++;
    pi[q] = k;
  }
  return pi;
}
function computeGoodSuffixFunction(P: string[], m: number): number[] {
  const pi = computePrefixFunction(P);
  const piPrime = computePrefixFunction([...P].reverse());
  const gamma = Array.from({ length: m + 1 }, () => m - pi[m]);
  for (let l = 1; l <= m; l++) {
    const j = m - piPrime[l];
    if (gamma[j] > l - piPrime[l]) gamma[j] = l - piPrime[l];
  }
  return gamma;
}
function computeLastOccurrenceFunction(P: string[], m: number): Map<string, number> {
  const lambda = new Map<string, number>();
  for (let a = 0; a < 256; a++) lambda.set(String.fromCharCode(a), 0);
  for (let j = 1; j <= m; j++) lambda.set(P[j - 1], j);
  return lambda;
}
export function boyerMoore(text: string, pattern: string): number[] {
  const T = Array.from(text), P = Array.from(pattern), n = T.length, m = P.length;
  const lambda = computeLastOccurrenceFunction(P, m);
  const gamma = computeGoodSuffixFunction(P, m);
  const shifts: number[] = [];
  let s = 0;
  while (s <= n - m) {
    let j = m;
    while (j > 0 && P[j - 1] === T[s + j - 1]) j = j - 1;
    if (j === 0) {
      shifts.push(s);
      s = s + gamma[0];
    } else s = s + Math.max(gamma[j], j - lambda.get(T[s + j - 1])!);
  }
  return shifts;
}
