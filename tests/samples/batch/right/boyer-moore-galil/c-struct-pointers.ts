// C programmer: a compiled struct, one flat memory for text and pattern, and walking pointers.
interface bm_t {
  occ: Int16Array;
  shift: Int16Array;
}
function bm_compile(mem: Uint8Array, m: number): bm_t {
  const occ = new Int16Array(256).fill(-1), shift = new Int16Array(m + 1), f = new Int16Array(m + 1);
  let i, j;
  for (i = 0; i < m; i++) occ[mem[i]] = i;
  for (f[(i = m)] = j = m + 1; i > 0; f[--i] = --j)
    for (; j <= m && mem[i - 1] != mem[j - 1]; j = f[j]) if (!shift[j]) shift[j] = j - i;
  for (i = 0, j = f[0]; i <= m; i++) {
    if (!shift[i]) shift[i] = j;
    if (i == j) j = f[j];
  }
  return { occ, shift };
}
export function boyerMooreGalil(text: string, pattern: string): number[] {
  const m = pattern.length, end = m + text.length;
  const mem = new Uint8Array(end); /* pattern at address 0, text at address m */
  let w = 0;
  for (const ch of pattern) mem[w++] = ch.charCodeAt(0);
  for (const ch of text) mem[w++] = ch.charCodeAt(0);
  const bm = bm_compile(mem, m), res: number[] = [];
  let stop = 0;
  for (let win = m; win + m <= end; ) {
    let p = m, q = win + m, bad = 0;
    while (p > stop && !(bad = mem[--p] ^ mem[--q]));
    if (!bad) {
      res.push(win - m);
      win += bm.shift[0];
      stop = m - bm.shift[0];
    } else {
      const a = bm.shift[p + 1], b = p - bm.occ[mem[q]];
      win += a > b ? a : b;
      stop = 0;
    }
  }
  return res;
}
