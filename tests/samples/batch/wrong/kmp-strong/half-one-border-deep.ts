// Strengthens the table one step only: an unsuitable border is replaced by its plain border, suitable or not.
export function kmpStrong(text: string, pattern: string): number[] {
  const m = pattern.length, plain = [0];
  for (let i = 1, k = 0; i < m; i++) {
    while (k > 0 && pattern[i] !== pattern[k]) k = plain[k - 1];
    if (pattern[i] === pattern[k]) k++;
    plain.push(k);
  }
  const strong = plain.map((k, i) => (k > 0 && i + 1 < m && pattern[k] === pattern[i + 1] ? plain[k - 1] : k));
  const found: number[] = [];
  for (let i = 0, k = 0; i < text.length; i++) {
    while (k > 0 && text[i] !== pattern[k]) k = strong[k - 1];
    if (text[i] === pattern[k]) k++;
    if (k === m) {
      found.push(i - m + 1);
      k = strong[m - 1];
    }
  }
  return found;
}
