// status: over-budget
// en: When the character that decides the shift is not in the pattern, you move by 1. No window that covers it can match.
// fr: Quand le caractère qui décide du décalage est absent du motif, vous n’avancez que de 1. Aucune fenêtre qui le contient ne peut convenir.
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
    start += j < 0 ? 1 : Math.max(1, j - (lastIndex.get(text[start + j]) ?? j));
  }
  return positions;
}
