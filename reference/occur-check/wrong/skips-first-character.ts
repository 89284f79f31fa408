// status: wrong-answer
// en: The first character of the pattern, at index 0, is never compared.
// fr: Le premier caractère du motif, d’indice 0, n’est jamais comparé.
export function occurCheck(text: string, pattern: string, position: number): boolean {
  if (position + pattern.length > text.length) return false;
  for (let j = 1; j < pattern.length; j++) {
    if (text[position + j] !== pattern[j]) return false;
  }
  return true;
}
