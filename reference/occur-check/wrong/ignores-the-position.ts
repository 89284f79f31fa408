// status: wrong-answer
// en: You compare the pattern with the start of the text. The window begins at the given position.
// fr: Vous comparez le motif au début du texte. Or la fenêtre commence à la position donnée.
export function occurCheck(text: string, pattern: string, position: number): boolean {
  if (position + pattern.length > text.length) return false;
  for (let j = 0; j < pattern.length; j++) {
    if (text[j] !== pattern[j]) return false;
  }
  return true;
}
