// status: wrong-answer
// en: You shift by the entry of the character that failed. Entries are distances to the window’s end, so that overshoots when it is further left.
// fr: Vous décalez selon le caractère qui a échoué. Or la table mesure des distances à la fin de la fenêtre : le saut est trop long quand il est plus à gauche.
function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i < last; i++) shifts.set(pattern[i], last - i);
  return shifts;
}

export function horspool(text: string, pattern: string): number[] {
  const shifts = badCharacterTable(pattern);
  const last = pattern.length - 1;
  const positions: number[] = [];
  let start = 0;
  while (start + last < text.length) {
    let j = last;
    while (j >= 0 && text[start + j] === pattern[j]) j--;
    if (j < 0) positions.push(start);
    start += shifts.get(text[start + (j < 0 ? last : j)]) ?? pattern.length;
  }
  return positions;
}
