// status: wrong-answer
// en: When the text ends before the pattern does, you answer true. A pattern that runs past the end does not occur.
// fr: Quand le texte se termine avant le motif, vous répondez true. Un motif qui déborde du texte n’y apparaît pas.
export function occurCheck(text: string, pattern: string, position: number): boolean {
  for (let j = 0; j < pattern.length && position + j < text.length; j++) {
    if (text[position + j] !== pattern[j]) return false;
  }
  return true;
}
