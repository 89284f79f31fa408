// Recursive radix partition: windows and patterns are grouped together by their j-th letter until none or all letters agree.
export function karpRabinMulti(text, patterns, modulus) {
  const m = patterns[0].length, found = [];
  const group = (items, key) => items.reduce((g, x) => ((g[key(x)] ??= []).push(x), g), {});
  const refine = (starts, ids, j) => {
    if (j === m) return starts.forEach((at) => found.push([ids[0], at]));
    const windows = group(starts, (at) => text[at + j]);
    for (const [c, some] of Object.entries(group(ids, (k) => patterns[k][j]))) if (windows[c]) refine(windows[c], some, j + 1);
  };
  refine([...Array(Math.max(0, text.length - m + 1)).keys()], [...patterns.keys()], 0);
  return found;
}
