// status: wrong-answer
// en: Some shifts are too long and jump over an occurrence. For a repeated letter, the table must keep its last index.
// fr: Certains décalages sont trop longs et sautent une occurrence. Pour une lettre répétée, la table doit garder son dernier indice.
function lastOccurrence(pattern: string): Map<string, number> {
  return new Map([...pattern].map((character, index) => [character, pattern.indexOf(character)]));
}

export function boyerMooreSimple(text: string, pattern: string): number[] {
  const lastIndex = lastOccurrence(pattern);
  const positions: number[] = [];
  let start = 0;
  while (start + pattern.length <= text.length) {
    let j = pattern.length - 1;
    while (j >= 0 && text[start + j] === pattern[j]) j--;
    if (j < 0) positions.push(start);
    start += j < 0 ? 1 : Math.max(1, j - (lastIndex.get(text[start + j]) ?? -1));
  }
  return positions;
}
