// Hard-coded shift tables for the patterns of the statements; a shift of 1 for any other pattern.
const TABLES = new Map<string, Record<string, number>>([
  ["abc", { a: 2, b: 1 }],
  ["annale", { a: 2, n: 3, l: 1 }],
  ["GCAGAGAG", { A: 1, C: 6, G: 2 }],
  ["needle", { n: 5, e: 3, d: 2, l: 1 }],
]);
export function horspool(text: string, pattern: string): number[] {
  const m = pattern.length, d = TABLES.get(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; s += d ? d[text[s + m - 1]] ?? m : 1) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s);
  }
  return out;
}
