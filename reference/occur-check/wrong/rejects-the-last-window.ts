// status: wrong-answer
// en: A pattern that ends exactly on the last character of the text does fit. Your test of the length refuses it.
// fr: Un motif qui finit exactement sur le dernier caractère du texte ne déborde pas. Votre test de longueur le refuse.
export function occurCheck(text: string, pattern: string, position: number): boolean {
  if (position + pattern.length >= text.length) return false;
  for (let j = 0; j < pattern.length; j++) {
    if (text[position + j] !== pattern[j]) return false;
  }
  return true;
}
