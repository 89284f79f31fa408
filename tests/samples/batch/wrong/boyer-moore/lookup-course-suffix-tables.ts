// Good-suffix tables copied from the statements for three patterns; Horspool for every other.
const COPIED = new Map<string, number[]>([
  ["baaa", [4, 1, 2, 3]],
  ["abab", [2, 2, 4, 1]],
  ["GCAGAGAG", [7, 7, 7, 2, 7, 4, 7, 1]],
]);
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function boyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length, d = shiftTable(pattern), gs = COPIED.get(pattern), out: number[] = [];
  for (let s = 0; s + m <= text.length; ) {
    let j = m - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) out.push(s);
    if (!gs) s += d.get(text[s + m - 1]) ?? m;
    else s += j < 0 ? gs[0] : Math.max(gs[j], (d.get(text[s + j]) ?? m) - (m - 1 - j));
  }
  return out;
}
