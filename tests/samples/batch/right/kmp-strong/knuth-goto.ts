// The 1977 paper: next[] from 1 with 0 for "advance", and the gotos played by a switch.
export function kmpStrong(text: string, pattern: string): number[] {
  const m = pattern.length, n = text.length;
  const pat = (j: number) => (j <= m ? pattern.charCodeAt(j - 1) : -1);
  const next = [NaN, 0];
  for (let j = 1, t = 0; j <= m; ) {
    while (t > 0 && pat(j) !== pat(t)) t = next[t];
    t++; j++;
    next[j] = pat(j) === pat(t) ? next[t] : t;
  }
  const found: number[] = [];
  let j = 1, k = 1, label = "test";
  while (k <= n) {
    switch (label) {
      case "test":
        label = text.charCodeAt(k - 1) === pat(j) ? "advance" : "slide";
        break;
      case "slide":
        j = next[j];
        label = j === 0 ? "advance" : "test";
        break;
      case "advance":
        j++; k++;
        if (j > m) { found.push(k - m - 1); j = next[j]; }
        label = "test";
    }
  }
  return found;
}
