// Reuses the strong table only when its entry is 0; otherwise walks down the chain of plain borders: quadratic on some patterns.
export function strongFailureFunction(pattern: string): number[] {
  const m = pattern.length, plain = [0], strong: number[] = [];
  for (let i = 1, k = 0; i < m; i++) {
    while (k > 0 && pattern[i] !== pattern[k]) k = plain[k - 1];
    if (pattern[i] === pattern[k]) k++;
    plain.push(k);
  }
  for (let i = 0; i < m; i++) {
    let k = plain[i];
    while (i + 1 < m && k > 0 && pattern[k] === pattern[i + 1]) k = strong[k - 1] === 0 ? 0 : plain[k - 1];
    strong.push(k);
  }
  return strong;
}
