// No memory variable: after an occurrence, an inner loop follows the whole run, one period at a time.
export function boyerMooreGalil(text: string, pattern: string): number[] {
  const m = pattern.length, lastStart = text.length - m;
  const distance = new Map<string, number>();
  for (let i = 0; i < m - 1; i++) distance.set(pattern[i], m - 1 - i);

  // Weak rule: the shifts only grow as the suffix grows, so one pointer is enough.
  const weak: number[] = [];
  for (let j = m - 1, s = 1; j >= 0; j--) {
    while (!pattern.endsWith(pattern.slice(Math.max(0, j + 1 - s), m - s))) s++;
    weak[j] = s;
  }
  const period = weak[0];

  const mismatch = (start: number, floor: number): number => {
    for (let j = m - 1; j >= floor; j--) if (text[start + j] !== pattern[j]) return j;
    return -1;
  };
  const out: number[] = [];
  let start = 0;
  while (start <= lastStart) {
    let j = mismatch(start, 0);
    while (j < 0) {
      out.push(start);
      start += period;
      if (start > lastStart) return out;
      j = mismatch(start, m - period);
    }
    start += Math.max(weak[j], (distance.get(text[start + j]) ?? m) - (m - 1 - j));
  }
  return out;
}
