// Goodrich's findBrute returns the first match; it is called again from one place further.
function findBrute(text: string[], pattern: string[], from: number): number {
  const n = text.length, m = pattern.length;
  search: for (let i = from; i <= n - m; i++) {
    let k = 0;
    do {
      switch (text[i + k]) {
        case pattern[k]: k++; break;
        default: continue search;
      }
    } while (k < m);
    return i;
  }
  return -1;
}
export function naiveSearch(text: string, pattern: string): number[] {
  const T = text.split(""), P = pattern.split("");
  const all: number[] = [];
  for (let at = findBrute(T, P, 0); at !== -1; at = findBrute(T, P, at + 1)) all.push(at);
  return all;
}
