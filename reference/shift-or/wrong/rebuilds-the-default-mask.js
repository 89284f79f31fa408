// status: over-budget
// en: A character that is not in the pattern costs you work that grows with m. Its mask is always the same: build it once.
// fr: Un caractère absent du motif vous coûte un travail qui croît avec m. Son masque est toujours le même : construisez-le une seule fois.
export function shiftOrMasks(p) {
  const masks = new Map();
  for (let i = 0; i < p.length; i++) masks.set(p[i], (masks.get(p[i]) ?? -1) & ~(1 << i));
  return masks;
}

export function shiftOr(text, pattern) {
  const m = pattern.length;
  const n = text.length;
  const out = [];
  const masks = shiftOrMasks(pattern);
  const ones = () => { let x = 0; for (let j = 0; j < m; j++) x |= 1 << j; return x; };
  for (let i = 0, d = ones(); i < n; i++) {
    d = (d << 1) | (masks.get(text[i]) ?? ones());
    if (!(d & (1 << (m - 1)))) out.push(i - m + 1);
  }
  return out;
}
