// status: wrong-answer
// en: On a character with no row you shift by the whole pattern. The window must only just pass that character.
// fr: Sur un caractère sans ligne, vous décalez de toute la longueur du motif. La fenêtre doit tout juste dépasser ce caractère.
export function skipTableSearch(text: string, pattern: string, table: Map<string, number[]>): number[] {
  const positions: number[] = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) {
      positions.push(start);
      start++;
    } else {
      start += table.get(text[start + j])?.[j] ?? pattern.length;
    }
  }
  return positions;
}
