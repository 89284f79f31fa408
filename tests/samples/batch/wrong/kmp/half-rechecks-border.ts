// Shifts by the failure function, but compares each new window from its start, border included.
export function kmp(text: string, pattern: string): number[] {
  const m = pattern.length;
  const border = [-1];
  for (let i = 0; i < m; i++) {
    let k = border[i];
    while (k >= 0 && pattern[k] !== pattern[i]) k = border[k];
    border.push(k + 1);
  }
  const found: number[] = [];
  for (let start = 0; start + m <= text.length; ) {
    let j = 0;
    while (j < m && text[start + j] === pattern[j]) j++;
    if (j === m) found.push(start);
    start += j - border[j];
  }
  return found;
}
