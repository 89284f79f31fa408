// After Navarro and Raffinot's pseudo-code: strings padded with a blank so that indexes start at 1.
export function horspool(text: string, pattern: string): number[] {
  const T = " " + text, P = " " + pattern;
  const n = text.length, m = pattern.length;
  // Preprocessing
  const d: Record<string, number> = Object.create(null);
  for (let c = 0; c <= 255; c++) d[String.fromCharCode(c)] = m;
  for (let j = 1; j <= m - 1; j++) d[P[j]] = m - j;
  // Searching
  const occ: number[] = [];
  let pos = 0;
  while (pos <= n - m) {
    let j = m;
    while (j > 0 && T[pos + j] === P[j]) j = j - 1;
    if (j === 0) occ.push(pos + 1);
    pos = pos + d[T[pos + m]];
  }
  return occ.map((oneBased) => oneBased - 1);
}
