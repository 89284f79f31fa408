// KMP from the left, with a Horspool jump whenever nothing is matched: linear and often sublinear, but not Boyer-Moore.
function shiftTable(p: string): Map<string, number> {
  const d = new Map<string, number>();
  for (let i = 0; i < p.length - 1; i++) d.set(p[i], p.length - 1 - i);
  return d;
}

export function boyerMooreGalil(text: string, pattern: string): number[] {
  const m = pattern.length, d = shiftTable(pattern), border = [-1];
  for (let i = 0, k = -1; i < m; i++) {
    while (k >= 0 && pattern[k] !== pattern[i]) k = border[k];
    border.push(++k);
  }
  function* walk(): Generator<number> {
    for (let s = 0, k = 0; s + m <= text.length; ) {
      if (k === 0 && text[s + m - 1] !== pattern[m - 1]) {
        s += d.get(text[s + m - 1]) ?? m;
        continue;
      }
      while (k < m && text[s + k] === pattern[k]) k++;
      if (k === m) yield s;
      s += k - border[k];
      k = Math.max(0, border[k]);
    }
  }
  return [...walk()];
}
