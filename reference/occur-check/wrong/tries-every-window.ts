// status: over-budget
// en: You compare characters all along the text. Only the window at the given position matters.
// fr: Vous comparez des caractères tout le long du texte. Seule compte la fenêtre située à la position donnée.
export function occurCheck(text: string, pattern: string, position: number): boolean {
  const found: number[] = [];
  for (let start = 0; start < text.length; start++) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) found.push(start);
  }
  return found.includes(position);
}
