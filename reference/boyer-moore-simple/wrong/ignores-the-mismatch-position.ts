// status: wrong-answer
// en: The shift is measured from the end of the window, not from where the mismatch is, so it can jump over an occurrence.
// fr: Le décalage est mesuré depuis la fin de la fenêtre, et non depuis l’échec : il peut sauter une occurrence.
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
    start += j < 0 ? 1 : Math.max(1, pattern.length - 1 - (lastIndex.get(text[start + j]) ?? -1));
  }
  return positions;
}
