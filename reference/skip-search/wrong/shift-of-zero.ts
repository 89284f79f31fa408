// status: limit-exceeded
// en: The window can stop moving. Passing a character at offset j takes a shift of j + 1, even when j is 0.
// fr: Il arrive que la fenêtre n’avance plus. Pour dépasser un caractère d’indice j, il faut décaler de j + 1, même quand j vaut 0.
function shiftFor(pattern: string, offset: number, character: string): number {
  let k = offset - 1;
  while (k >= 0 && pattern[k] !== character) k--;
  return offset - Math.max(k, 0);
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
