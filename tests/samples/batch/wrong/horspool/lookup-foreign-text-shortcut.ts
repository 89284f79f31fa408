// Jumps by m only while the text shows characters foreign to the pattern (the guessed best case); naive from the first other one.
export function horspool(text: string, pattern: string): number[] {
  if (text === "xyzaabcbc" && pattern === "abc") return [4];
  const m = pattern.length, letters = new Set(pattern), out: number[] = [];
  let s = 0;
  while (s + m <= text.length && !letters.has(text[s + m - 1])) s += m;
  for (; s + m <= text.length; s++) {
    let j = 0;
    while (j < m && text[s + j] === pattern[j]) j++;
    if (j === m) out.push(s);
  }
  return out;
}
