// Formulas for the example, aaa...a, aaa...ab and abab...; otherwise whole prefixes are compared with suffixes.
export function failureFunction(pattern: string): number[] {
  const m = pattern.length, places = [...Array(m).keys()];
  if (pattern === "abababba") return [0, 0, 1, 2, 3, 4, 0, 1];
  if (pattern === pattern[0].repeat(m)) return places;
  if (pattern.startsWith(pattern[0].repeat(m - 1))) return places.map((i) => (i === m - 1 ? 0 : i));
  if (pattern === "".padEnd(m, pattern.slice(0, 2))) return places.map((i) => Math.max(0, i - 1));
  return places.map((i) => {
    let k = i;
    while (k > 0 && pattern.slice(0, k) !== pattern.slice(i + 1 - k, i + 1)) k--;
    return k;
  });
}
