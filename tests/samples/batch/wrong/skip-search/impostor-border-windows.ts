// Morris-Pratt written as sliding windows in a generator: the shift comes from borders, not from the text character.
function* slide(text: string, pattern: string): Generator<number> {
  const m = pattern.length, back = [-1];
  for (const c of pattern) {
    let k = back[back.length - 1];
    while (k >= 0 && pattern[k] !== c) k = back[k];
    back.push(k + 1);
  }
  for (let at = 0, j = 0; at + m <= text.length; ) {
    while (j < m && text[at + j] === pattern[j]) j++;
    if (j === m) yield at;
    at += j - back[j];
    j = Math.max(0, back[j]);
  }
}
export const skipSearch = (text: string, pattern: string): number[] => [...slide(text, pattern)];
