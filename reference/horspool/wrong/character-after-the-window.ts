// status: over-budget
// en: The shift comes from the character after the window, which is Sunday’s Quick Search. Here it comes from the window’s last character.
// fr: Le décalage vient du caractère qui suit la fenêtre : c’est le Quick Search de Sunday. Ici, il vient du dernier caractère de la fenêtre.
function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i <= last; i++) shifts.set(pattern[i], last + 1 - i);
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
    start += shifts.get(text[start + last + 1]) ?? pattern.length + 1;
  }
  return positions;
}
