// C: a flat m x 256 table of shifts, in which 0 means that the characters agree.
export function skipSearch(text: string, pattern: string): number[] {
  const m = pattern.length, out: number[] = [];
  const tab = new Uint16Array(m << 8);
  for (let j = 0; j < m; j++) {
    for (let c = 0; c < 256; c++) tab[(j << 8) | c] = j ? tab[((j - 1) << 8) | c] + 1 : 1;
    tab[(j << 8) | pattern.charCodeAt(j)] = 0;
  }
  for (let p = 0, end = text.length - m; p <= end; ) {
    let d = 0;
    for (let j = 0; j < m && !d; j++) d = tab[(j << 8) | text.charCodeAt(p + j)];
    if (d) p += d;
    else out.push(p++);
  }
  return out;
}
