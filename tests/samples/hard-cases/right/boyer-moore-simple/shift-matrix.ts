// Precomputes the final shift for every (position, character) pair; 0 in the matrix means "equal", so no comparison is written.
export function boyerMooreSimple(text: string, pattern: string): number[] {
  const m = pattern.length;
  if (text.length < m) return [];
  const last: number[] = new Array(256).fill(-1);
  for (let k = 0; k < m; k++) last[pattern.charCodeAt(k)] = k;
  const matrix: number[][] = [];
  for (let j = 0; j < m; j++) {
    const row = last.map((k) => Math.max(1, j - k));
    row[pattern.charCodeAt(j)] = 0;
    matrix.push(row);
  }
  const out: number[] = [];
  let s = 0;
  while (s + m <= text.length) {
    let shift = 0;
    for (let j = m - 1; j >= 0 && shift === 0; j--) shift = matrix[j][text.charCodeAt(s + j)];
    if (shift === 0) out.push(s);
    s += shift || 1;
  }
  return out;
}
