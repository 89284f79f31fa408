// Textbook notation: 1-based padded strings, with the memory kept as a factor (a string) of the pattern.
export function turboBoyerMoore(text: string, pattern: string): number[] {
  const n = text.length, m = pattern.length;
  const t = "#".concat(text), pat = "#".concat(pattern);

  // S[j]: the length of the longest suffix of pat that ends at j
  const S: number[] = [0];
  for (let j = 1; j <= m; j++) {
    let k = 0;
    while (k < j && pat[j - k] === pat[m - k]) k += 1;
    S[j] = k;
  }
  const D: number[] = [];
  for (let j = 0; j <= m; j++) {
    let s = 1;
    while (S[m - s] !== Math.min(m - j, m - s)) s += 1;
    D[j] = s;
  }
  const last: { [a: string]: number | undefined } = {};
  for (let j = 1; j <= m; j++) last[pat[j]] = j;

  const reported: number[] = [];
  let i = 0, shift = m, memory = "";
  while (i <= n - m) {
    let j = m;
    while (j > 0 && pat[j] === t[i + j]) {
      j -= 1;
      if (j === m - shift) j -= memory.length;
    }
    const match = pat.slice(j + 1);
    if (j === 0) {
      reported.push(i);
      shift = D[0];
    } else {
      shift = Math.max(D[j], memory.length - match.length, j - (last[t[i + j]] ?? 0));
    }
    memory = shift > D[j] ? "" : match.slice(Math.max(0, shift - j));
    i += shift;
  }
  return reported;
}
