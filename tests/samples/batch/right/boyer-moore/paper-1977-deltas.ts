// After the 1977 paper: 1-based, delta1 and delta2 (through rpr) move the text pointer rather than the window.
export function boyerMoore(text: string, pattern: string): number[] {
  const stringlen = text.length, patlen = pattern.length;
  const string = (i: number) => text.charAt(i - 1);
  const pat = (j: number) => pattern.charAt(j - 1);

  const delta1 = new Map<string, number>();
  for (let j = 1; j <= patlen; j++) delta1.set(pat(j), patlen - j);

  function unify(j: number, k: number): boolean {
    for (let o = 0; o < patlen - j; o++) if (k + o >= 1 && pat(k + o) !== pat(j + 1 + o)) return false;
    return true;
  }
  // rightmost plausible reoccurrence
  function rpr(j: number): number {
    let k = j;
    while (!((k <= 1 || pat(k - 1) !== pat(j)) && unify(j, k))) k--;
    return k;
  }
  const delta2: number[] = [];
  for (let j = 1; j <= patlen; j++) delta2[j] = patlen + 1 - rpr(j);

  const found: number[] = [];
  let i = patlen;
  while (i <= stringlen) {
    let j = patlen;
    while (j > 0 && string(i) === pat(j)) {
      j--;
      i--;
    }
    if (j === 0) {
      found.push(i);
      i += patlen + 1;
    } else {
      i += Math.max(delta1.get(string(i)) ?? patlen, delta2[j]);
    }
  }
  return found;
}
