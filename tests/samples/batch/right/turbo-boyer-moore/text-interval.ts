// The memory is an interval of text positions [lo, hi); strong table from border positions.
function strongShifts(p: string): number[] {
  const m = p.length, shift = new Array(m + 1).fill(0), border = new Array(m + 1);
  border[m] = m + 1;
  for (let i = m; i > 0; i--) {
    let j = border[i];
    for (; j <= m && p.charCodeAt(i - 1) !== p.charCodeAt(j - 1); j = border[j]) shift[j] = shift[j] || j - i;
    border[i - 1] = j - 1;
  }
  for (let i = 0, j = border[0]; i <= m; i++) {
    shift[i] = shift[i] || j;
    if (i === j) j = border[j];
  }
  return shift.slice(1);
}
export function turboBoyerMoore(text: string, pattern: string): number[] {
  const m = pattern.length;
  const good = strongShifts(pattern);
  const last = new Map<number, number>();
  for (let i = 0; i < m; i++) last.set(pattern.charCodeAt(i), i);

  const result: number[] = [];
  let lo = 0, hi = 0;
  for (let start = 0; start + m <= text.length; ) {
    const end = start + m;
    let at = end - 1;
    while (at >= start) {
      if (lo <= at && at < hi) at = lo - 1;
      else if (text.charCodeAt(at) === pattern.charCodeAt(at - start)) at--;
      else break;
    }
    let keep = true;
    if (at < start) {
      result.push(start);
      start += good[0];
    } else {
      const j = at - start;
      const shift = Math.max(good[j], j - (last.get(text.charCodeAt(at)) ?? -1), hi - lo - (end - 1 - at));
      keep = shift === good[j];
      start += shift;
    }
    hi = end;
    lo = keep ? Math.max(at + 1, start) : end;
  }
  return result;
}
