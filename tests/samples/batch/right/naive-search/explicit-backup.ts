// Sedgewick's alternate brute force: one loop, the text pointer backs up explicitly.
export function naiveSearch(txt: string, pat: string): number[] {
  const N = txt.length, M = pat.length;
  const hits: number[] = [];
  for (let i = 0, j = 0; i < N; i++) {
    if (txt.charAt(i) === pat.charAt(j)) j++;
    else { i -= j; j = 0; }
    if (j === M) {
      hits.push(i - M + 1);
      i -= M - 1;
      j = 0;
    }
  }
  return hits;
}
