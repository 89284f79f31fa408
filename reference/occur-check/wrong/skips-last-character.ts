// status: wrong-answer
// en: The last character of the pattern is never compared.
// fr: Le dernier caractère du motif n’est jamais comparé.
export function occurCheck(text: string, pattern: string, position: number): boolean {
  if (position + pattern.length > text.length) return false;
  for (let j = 0; j < pattern.length - 1; j++) {
    if (text[position + j] !== pattern[j]) return false;
  }
  return true;
}
