// One pass with no plain table: the running border falls back through the strong entries themselves.
export function strongFailureFunction(pattern: string): number[] {
  const p = Array.from(pattern);
  const strong: number[] = [];
  const extend = (k: number, c: string): number => (p[k] === c ? k + 1 : k === 0 ? 0 : extend(strong[k - 1], c));
  let border = 0;
  for (const [i, c] of p.entries()) {
    if (i > 0) border = extend(border, c);
    const useless = border > 0 && i + 1 < p.length && p[border] === p[i + 1];
    strong.push(useless ? strong[border - 1] : border);
  }
  return strong;
}
