// status: wrong-answer
// en: You report a window that runs past the end of the text. The whole pattern must fit.
// fr: Vous retenez une fenêtre qui déborde du texte. Le motif doit y tenir en entier.
export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let start = 0; start < text.length; start++) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length || start + j === text.length) positions.push(start);
  }
  return positions;
}
