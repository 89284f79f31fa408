// Uses the table only to know whether c has a row; the shift is found by looking through the pattern.
export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  const out: number[] = [];
  let s = 0;
  while (s + pattern.length <= text.length) {
    let j = 0;
    while (j < pattern.length && text[s + j] === pattern[j]) j++;
    if (j === pattern.length) { out.push(s++); continue; }
    const c = text[s + j];
    s += table.has(c) ? j - pattern.lastIndexOf(c, j) : j + 1;
  }
  return out;
}
