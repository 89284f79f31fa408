// KMP on mismatches, but after an occurrence it goes back in the text and restarts one place further.
export function kmp(text: string, pattern: string): number[] {
  const m = pattern.length;
  const fail = [0];
  for (let i = 1, k = 0; i < m; i++) {
    while (k > 0 && pattern[i] !== pattern[k]) k = fail[k - 1];
    if (pattern[i] === pattern[k]) k++;
    fail[i] = k;
  }
  const found: number[] = [];
  let i = 0, k = 0;
  while (i < text.length) {
    if (text[i] === pattern[k]) {
      i++;
      if (++k === m) {
        found.push(i - m);
        i -= m - 1;
        k = 0;
      }
    } else if (k > 0) k = fail[k - 1];
    else i++;
  }
  return found;
}
