// C: the rows are re-indexed by code, with one shared default row, and two pointers run over byte arrays.
export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  const n = text.length, m = pattern.length;
  const y = new Uint8Array(n).map((_, i) => text.charCodeAt(i));
  const x = new Uint8Array(m).map((_, i) => pattern.charCodeAt(i));
  const rows: ArrayLike<number>[] = Array(256).fill(new Int32Array(m).map((_, j) => j + 1));
  table.forEach((row, c) => { rows[c.charCodeAt(0)] = row; });
  const out: number[] = [];
  for (let base = 0; base <= n - m; ) {
    let s = base, p = 0;
    while (p < m && !(y[s] ^ x[p])) s++, p++;
    if (p == m) out.push(base++);
    else base += rows[y[s]][p];
  }
  return out;
}
