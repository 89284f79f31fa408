// Uses the strong table for the first fallback on a character, and the plain table for the following ones.
export function kmpStrong(text: string, pattern: string): number[] {
  const m = pattern.length, plain = [0], strong = [0];
  for (let i = 1, k = 0; i < m; i++) {
    while (k > 0 && pattern[i] !== pattern[k]) k = plain[k - 1];
    if (pattern[i] === pattern[k]) k++;
    plain[i] = k;
    strong[i] = k > 0 && i + 1 < m && pattern[k] === pattern[i + 1] ? strong[k - 1] : k;
  }
  const found: number[] = [];
  for (let i = 0, k = 0; i < text.length; i++) {
    if (k > 0 && text[i] !== pattern[k]) {
      k = strong[k - 1];
      while (k > 0 && text[i] !== pattern[k]) k = plain[k - 1];
    }
    if (text[i] === pattern[k]) k++;
    if (k === m) {
      found.push(i - m + 1);
      k = plain[m - 1];
    }
  }
  return found;
}
