// status: wrong-answer
// en: You keep a memory after a turbo shift. What was matched lines up with the pattern again only after a good-suffix shift.
// fr: Vous gardez une mémoire après un turbo-décalage. Ce qui a été reconnu ne se retrouve aligné sur le motif qu’après un décalage du bon suffixe.
function goodSuffixTable(p) {
  const m = p.length, suff = new Array(m).fill(0), gs = new Array(m).fill(m);
  suff[m - 1] = m;
  for (let i = m - 2, g = m - 1, f = 0; i >= 0; i--) {
    if (i > g && suff[i + m - 1 - f] < i - g) suff[i] = suff[i + m - 1 - f];
    else {
      if (i < g) g = i;
      f = i;
      while (g >= 0 && p[g] === p[g + m - 1 - f]) g--;
      suff[i] = f - g;
    }
  }
  for (let i = m - 2, j = 0; i >= 0; i--)
    if (suff[i] === i + 1) { for (; j < m - 1 - i; j++) gs[j] = m - 1 - i; }
  for (let i = 0; i < m - 1; i++) gs[m - 1 - suff[i]] = m - 1 - i;
  return gs;
}
export function turboBoyerMoore(text, pattern) {
  const n = text.length, m = pattern.length, out = [];
  const d = new Array(256).fill(m);
  for (let k = 0; k < m - 1; k++) d[pattern.charCodeAt(k)] = m - 1 - k;
  const gs = goodSuffixTable(pattern);
  let u = 0, shift = m;
  for (let i = 0; i + m <= n; i += shift) {
    let j = m - 1;
    while (j >= 0 && text[i + j] === pattern[j]) { j--; if (u && j === m - 1 - shift) j -= u; }
    if (j < 0) { out.push(i); shift = gs[0]; u = m - shift; continue; }
    const v = m - 1 - j, turbo = u - v, bc = d[text.charCodeAt(i + j)] - v;
    shift = Math.max(turbo, bc, gs[j]);
    if (gs[j] >= bc) u = Math.min(m - shift, v);
    else u = 0;
  }
  return out;
}
