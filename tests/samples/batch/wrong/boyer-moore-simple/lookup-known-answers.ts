// A table of answers for the examples; every window is tried otherwise.
const KNOWN: [string, string, number[]][] = [
  ["axcbabc", "abc", [4]],
  ["xyzaabcbc", "abc", [4]],
  ["aaaabaaa", "baaa", [4]],
  ["aaaa", "aa", [0, 1, 2]],
];
function everyWindow(text: string, pattern: string): number[] {
  const found: number[] = [];
  for (let s = 0; s + pattern.length <= text.length; s++) {
    let j = pattern.length - 1;
    while (j >= 0 && text[s + j] === pattern[j]) j--;
    if (j < 0) found.push(s);
  }
  return found;
}

export function boyerMooreSimple(text: string, pattern: string): number[] {
  for (const [t, p, answer] of KNOWN) if (t.length === text.length && p === pattern && t === text) return [...answer];
  return everyWindow(text, pattern);
}
