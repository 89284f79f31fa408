// status: wrong-answer
// en: A character whose last index is 0 is taken for absent, because 0 is falsy. The shift is then one too long.
// fr: Un caractère dont le dernier indice est 0 est pris pour absent, car 0 vaut faux. Le décalage est alors trop long de 1.
function lastOccurrence(pattern: string): Map<string, number> {
  return new Map([...pattern].map((character, index) => [character, index]));
}

export function boyerMooreSimple(text: string, pattern: string): number[] {
  const lastIndex = lastOccurrence(pattern);
  const positions: number[] = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    let j = pattern.length - 1;
    while (j >= 0 && text[start + j] === pattern[j]) j--;
    if (j < 0) positions.push(start);
    start += j < 0 ? 1 : Math.max(1, j - (lastIndex.get(text[start + j]) || -1));
  }
  return positions;
}
