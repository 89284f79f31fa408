// Last occurrences stored plus one in a typed array; after an occurrence it shifts by the period.
function period(p: string): number {
  let s = 1;
  while (!p.startsWith(p.slice(s))) s++;
  return s;
}
export function boyerMooreSimple(text: string, pattern: string): number[] {
  const a = Uint8Array.from(text, (c) => c.charCodeAt(0));
  const b = Uint8Array.from(pattern, (c) => c.charCodeAt(0));
  const seen = new Uint32Array(256);
  b.forEach((c, i) => (seen[c] = i + 1));
  const per = period(pattern);
  const ans: number[] = [];
  for (let i = 0, j; i + b.length <= a.length; ) {
    for (j = b.length; j && a[i + j - 1] === b[j - 1]; --j);
    if (j) i += Math.max(j - seen[a[i + j - 1]], 1);
    else ans.push(i), (i += per);
  }
  return ans;
}
