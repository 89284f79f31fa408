// Every max(1, j - last[c]) is worked out beforehand in a flat m x 256 matrix.
export function boyerMooreSimple(text: string, pattern: string): number[] {
  const m = pattern.length;
  const codes = pattern.split("").map((c) => c.charCodeAt(0));
  const move = new Uint16Array(m << 8);
  for (let c = 0; c < 256; c++) {
    const last = codes.lastIndexOf(c);
    for (let j = 0; j < m; j++) move[(j << 8) | c] = last < j ? j - last : 1;
  }
  const found: number[] = [];
  let s = 0;
  while (s + m <= text.length) {
    let j = m, c = 0;
    do {
      j--;
    } while (j >= 0 && (c = text.charCodeAt(s + j)) === codes[j]);
    if (j < 0) found[found.length] = s++;
    else s += move[(j << 8) | c];
  }
  return found;
}
