function weakShifts(p: string): number[] {
  const m = p.length;
  const shifts = new Array(m + 1).fill(m);
  for (let shift = m - 1; shift > 0; shift--) {
    let k = m - 1;
    while (k >= shift && p[k - shift] === p[k]) k--;
    shifts.fill(shift, k < shift ? 0 : k + 1);
  }
  return shifts;
}

export default function boyerMoore(text: string, pattern: string): number[] {
  const shifts = weakShifts(pattern);
  const last = new Map([...pattern].map((c, j) => [c, j]));
  const same = (a: string, b: string) => a === b;
  const mismatch = (i: number, j: number): number => (j >= 0 && same(text[i + j], pattern[j]) ? mismatch(i, j - 1) : j);
  const positions: number[] = [];
  for (let i = 0; i + pattern.length <= text.length; ) {
    const j = mismatch(i, pattern.length - 1);
    if (j < 0) positions.push(i++);
    else i += Math.max(shifts[j + 1], j - (last.get(text[i + j]) ?? -1));
  }
  return positions;
}
