// Careful beginner: patterns of length 1 and 2 are handled apart, and every verdict is logged.
function sameLetter(a: string, b: string): boolean {
  if (a === b) {
    return true;
  } else {
    return false;
  }
}
function verdict(text: string, pattern: string, start: number): string {
  const m = pattern.length;
  if (sameLetter(text[start + m - 1], pattern[m - 1]) === false) return "last differs";
  if (m === 1) return "ok";
  if (sameLetter(text[start], pattern[0]) === false) return "first differs";
  if (m === 2) return "ok";
  const middle = (m - (m % 2)) / 2;
  if (sameLetter(text[start + middle], pattern[middle]) === false) return "middle differs";
  // I go over the whole window again, probes included, to be safe
  for (let k = 0; k < m; k++) {
    if (sameLetter(text[start + k], pattern[k]) === false) return "rest differs";
  }
  return "ok";
}
export function raita(text: string, pattern: string): number[] {
  const table: Map<string, number> = new Map();
  for (let k = 0; k < pattern.length; k++) {
    if (k !== pattern.length - 1) {
      if (table.has(pattern[k])) table.delete(pattern[k]);
      table.set(pattern[k], pattern.length - 1 - k);
    }
  }
  const results: number[] = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    const what = verdict(text, pattern, start);
    console.log("window", start, ":", what);
    if (what === "ok") results.push(start);
    const letter = text[start + pattern.length - 1];
    let step = pattern.length;
    if (table.has(letter)) step = table.get(letter)!;
    if (step < 1) throw new Error("this should never happen");
    start = start + step;
  }
  return results;
}
