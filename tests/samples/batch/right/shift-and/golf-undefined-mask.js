// Golfed: a missing mask is undefined, which & reads as 0; the new bit comes in by + 1.
export function shiftAnd(t, p, B = {}, d = 0) {
  [...p].map((c, i) => B[c] |= 1 << i);
  return [...t].flatMap((c, i) => (d = d + d + 1 & B[c]) >> p.length - 1 ? i - p.length + 1 : []);
}
