// status: wrong-answer
// en: You line up the leftmost such character of the pattern, which shifts too far. The nearest one comes first.
// fr: Vous alignez le plus à gauche de ces caractères du motif, ce qui décale trop. C’est le plus proche qui se présente d’abord.
function shiftFor(pattern: string, offset: number, character: string): number {
  const k = pattern.slice(0, offset).indexOf(character);
  return offset - k;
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
