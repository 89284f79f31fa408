// C: a hand-made chained hash table in typed arrays, which keeps each full hash.
export function karpRabinMulti(text: string, patterns: string[], modulus: number): [number, number][] {
  const k = patterns.length, m = patterns[0].length, size = 8 * k + 3;
  const head = new Int32Array(size).fill(-1), next = new Int32Array(k), full = new Uint32Array(k);
  for (let p = 0; p < k; p++) {
    let h = 0;
    for (let j = 0; j < m; j++) h = (h * 256 + patterns[p].charCodeAt(j)) % modulus;
    full[p] = h;
    next[p] = head[h % size];
    head[h % size] = p;
  }
  let top = 1;
  for (let j = 1; j < m; j++) top = (top * 256) % modulus;
  const out: [number, number][] = [];
  for (let i = 0, h = 0; i < text.length; i++) {
    h = (h * 256 + text.charCodeAt(i)) % modulus;
    const s = i - m + 1;
    if (s < 0) continue;
    for (let p = head[h % size]; p != -1; p = next[p]) {
      if (full[p] != h) continue;
      let j = 0;
      while (j < m && text.charCodeAt(s + j) == patterns[p].charCodeAt(j)) j++;
      if (j == m) out.push([p, s]);
    }
    h = (h + (modulus - top) * text.charCodeAt(s)) % modulus;
  }
  return out;
}
