// status: wrong-answer
// en: On a character that is not found you shift by the whole pattern. The window must only just pass that character.
// fr: Sur un caractère introuvable, vous décalez de toute la longueur du motif. La fenêtre doit tout juste dépasser ce caractère.
function shiftFor(pattern: string, offset: number, character: string): number {
  let k = offset - 1;
  while (k >= 0 && pattern[k] !== character) k--;
  return k >= 0 ? offset - k : pattern.length;
}

export function skipSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) {
      positions.push(start);
      start++;
    } else {
      start += shiftFor(pattern, j, text[start + j]);
    }
  }
  return positions;
}
