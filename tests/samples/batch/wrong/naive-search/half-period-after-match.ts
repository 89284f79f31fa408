// Naive search that skips windows after an occurrence: it jumps by the pattern's period.
export function naiveSearch(text: string, pattern: string): number[] {
  const m = pattern.length;
  let period = 1;
  while (period < m && pattern.slice(period) !== pattern.slice(0, m - period)) period++;
  const found: number[] = [];
  for (let i = 0; i + m <= text.length; ) {
    let j = 0;
    while (j < m && text[i + j] === pattern[j]) j++;
    if (j === m) found.push(i);
    i += j === m ? period : 1;
  }
  return found;
}
