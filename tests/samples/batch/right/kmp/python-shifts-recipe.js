// From a Python recipe: a generator, a table of shift amounts, startPos and matchLen.
function* knuthMorrisPratt(text, pattern) {
  pattern = Array.from(pattern);
  const shifts = Array(pattern.length + 1).fill(1);
  let shift = 1;
  for (const pos of pattern.keys()) {
    while (shift <= pos && pattern[pos] !== pattern[pos - shift]) shift += shifts[pos - shift];
    shifts[pos + 1] = shift;
  }
  let startPos = 0, matchLen = 0;
  for (const c of text) {
    while (matchLen === pattern.length || (matchLen >= 0 && pattern[matchLen] !== c)) {
      startPos += shifts[matchLen];
      matchLen -= shifts[matchLen];
    }
    matchLen += 1;
    if (matchLen === pattern.length) yield startPos;
  }
}
export function kmp(text, pattern) {
  return Array.from(knuthMorrisPratt(text, pattern));
}
