// Remembers more than Galil: the length matched at every window end (Apostolico-Giancarlo), with the same windows.
export function boyerMooreGalil(text: string, pattern: string): number[] {
  const m = pattern.length, n = text.length;
  const suf = Array.from({ length: m }, (_, i) => {
    let k = 0;
    while (k <= i && pattern[i - k] === pattern[m - 1 - k]) k++;
    return k;
  });
  const good: number[] = new Array(m).fill(m);
  for (let i = 0; i < m - 1; i++) {
    if (suf[i] === i + 1) good.fill(m - 1 - i, 0, m - 1 - i);
    else good[m - 1 - suf[i]] = m - 1 - i;
  }
  const bad: Record<string, number> = {};
  for (let i = 0; i < m - 1; i++) bad[pattern[i]] = m - 1 - i;

  const matchedAt = new Uint16Array(n);
  const found: number[] = [];
  for (let pos = 0; pos + m <= n; ) {
    let i = m - 1;
    while (i >= 0) {
      const k = matchedAt[pos + i];
      if (k === 0) {
        if (text[pos + i] !== pattern[i]) break;
        i--;
      } else if (k === suf[i]) {
        i -= k;
      } else {
        i -= Math.min(k, suf[i]);
        break;
      }
    }
    matchedAt[pos + m - 1] = m - 1 - i;
    if (i < 0) {
      found.push(pos);
      pos += good[0];
    } else {
      pos += Math.max(good[i], (bad[text[pos + i]] ?? m) - (m - 1 - i));
    }
  }
  return found;
}
