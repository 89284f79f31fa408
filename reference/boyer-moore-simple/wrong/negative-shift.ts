// status: limit-exceeded
// en: When the character’s last occurrence lies right of the mismatch, the window moves backwards. A shift is never less than 1.
// fr: Quand la dernière occurrence du caractère est à droite de l’échec, la fenêtre recule. Un décalage vaut toujours au moins 1.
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
    start += j < 0 ? 1 : j - (lastIndex.get(text[start + j]) ?? -1);
  }
  return positions;
}
