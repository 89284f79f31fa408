// status: wrong-answer
// en: The first character of the pattern, at index 0, is never compared.
// fr: Le premier caractère du motif, d’indice 0, n’est jamais comparé.
export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let j = 1;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) positions.push(start);
  }
  return positions;
}
