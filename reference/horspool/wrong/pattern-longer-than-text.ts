// status: wrong-answer
// en: A pattern longer than the text is found all the same. No window fits there.
// fr: Un motif plus long que le texte est trouvé malgré tout. Aucune fenêtre n’y tient.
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
  if (pattern.length >= text.length) return pattern.startsWith(text) && text !== "" ? [0] : [];
  let start = 0;
  while (start + last < text.length) {
    let j = last;
    while (j >= 0 && text[start + j] === pattern[j]) j--;
    if (j < 0) positions.push(start);
    start += shifts.get(text[start + last]) ?? pattern.length;
  }
  return positions;
}
