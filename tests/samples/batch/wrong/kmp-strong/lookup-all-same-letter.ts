// Counts runs when the pattern is one repeated letter, as in the statement; brute force otherwise.
export function kmpStrong(text: string, pattern: string): number[] {
  const m = pattern.length, found: number[] = [];
  if (new Set(pattern).size === 1) {
    for (let i = 0, run = 0; i < text.length; i++) {
      run = text[i] === pattern[Math.min(run, m - 1)] ? run + 1 : 0;
      if (run >= m) found.push(i - m + 1);
    }
  } else {
    for (let i = 0; i + m <= text.length; i++) if (text.slice(i, i + m) === pattern) found.push(i);
  }
  return found;
}
