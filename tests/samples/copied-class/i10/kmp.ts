export function kmp(text: string, pattern: string): number[] {
  const positions: number[] = [];
  const m = pattern.length;
  const f = echec(pattern);
  let q = 0;
  for (let i = 0; i < text.length; i++) {
    while (q > 0 && pattern[q] !== text[i]) q = f[q - 1];
    if (pattern[q] === text[i]) q++;
    if (q === m) {
      positions.push(i - m + 1);
      q = 0;
    }
  }
  return positions;
}

function echec(motif: string): number[] {
  const f = [0];
  let k = 0;
  for (let i = 1; i < motif.length; i++) {
    while (k > 0 && motif[k] !== motif[i]) k = f[k - 1];
    if (motif[k] === motif[i]) k++;
    f[i] = k;
  }
  return f;
}
