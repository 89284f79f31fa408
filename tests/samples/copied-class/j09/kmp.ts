// Strong table, with -1 as the "consume the character" sentinel.
function strongTable(p: string): Int32Array {
  const next = new Int32Array(p.length + 1);
  next[0] = -1;
  for (let i = 0, b = -1; i < p.length; ) {
    while (b >= 0 && p[i] !== p[b]) b = next[b];
    ++i;
    ++b;
    next[i] = i < p.length && p[i] === p[b] ? next[b] : b;
  }
  return next;
}

export function kmp(text: string, pattern: string): number[] {
  const next = strongTable(pattern);
  const out: number[] = [];
  // Invariant: text[0, i) ends with pattern[0, q).
  for (let i = 0, q = 0; i < text.length; ++i) {
    const c = text.charCodeAt(i);
    while (q >= 0 && pattern.charCodeAt(q) !== c) q = next[q];
    if (++q === pattern.length) {
      out.push(i + 1 - q);
      q = next[q];
    }
  }
  return out;
}
