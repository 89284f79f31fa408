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

export function boyerMooreGalil(text: string, pattern: string): number[] {
  const m = pattern.length;
  const shifts = weakShifts(pattern);
  const last = new Map([...pattern].map((c, j) => [c, j]));
  const mismatch = (i: number, j: number, low: number): number =>
    j < low ? -1 : text[i + j] === pattern[j] ? mismatch(i, j - 1, low) : j;
  const from = (i: number, low: number, found: number[]): number[] => {
    if (i + m > text.length) return found;
    const j = mismatch(i, m - 1, low);
    if (j < 0) return from(i + shifts[0], m - shifts[0], [...found, i]);
    return from(i + Math.max(shifts[j + 1], j - (last.get(text[i + j]) ?? -1)), 0, found);
  };
  return from(0, 0, []);
}
