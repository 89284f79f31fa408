// Navarro-Raffinot: table B over the whole alphabet, positions from 1, D <- ((D << 1) | 1) & B[t].
export function shiftAnd(T: string, p: string): number[] {
  const m = p.length, n = T.length;
  const B = new Uint32Array(256);
  for (let j = 1; j <= m; j++) B[p.charCodeAt(j - 1)] |= 1 << (j - 1);
  const occ: number[] = [];
  let D = 0;
  for (let pos = 1; pos <= n; pos++) {
    D = ((D << 1) | 1) & B[T.charCodeAt(pos - 1)];
    if ((D & (1 << (m - 1))) !== 0) occ.push(pos - m);
  }
  return occ;
}
