function computePrefixFunction(P: string): number[] {
  const m = P.length;
  const pi = Array(m).fill(0);
  let k = 0;
  for (let q = 1; q < m; q++) {
    while (k > 0 && P[k] !== P[q]) {
      k = pi[k - 1];
    }
    if (P[k] === P[q]) k = k + 1;
    pi[q] = k;
  }
  return pi;
}

export function kmp(text: string, pattern: string): number[] {
  const n = text.length;
  const m = pattern.length;
  const pi = computePrefixFunction(pattern);
  const shifts: number[] = [];

  let q = 0;
  for (let i = 0; i < n; i++) {
    while (q > 0 && pattern[q] !== text[i]) {
      q = pi[q - 1];
    }
    if (pattern[q] === text[i]) q = q + 1;
    if (q === m) {
      shifts.push(i - m);
      q = pi[q - 1];
    }
  }

  return shifts;
}
