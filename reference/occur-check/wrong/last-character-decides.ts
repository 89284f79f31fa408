// status: wrong-answer
// en: Only the last comparison decides your answer: an earlier mismatch is forgotten.
// fr: Seule la dernière comparaison décide de votre réponse : une différence rencontrée plus tôt est oubliée.
export function occurCheck(text: string, pattern: string, position: number): boolean {
  if (position + pattern.length > text.length) return false;
  let same = true;
  for (let j = 0; j < pattern.length; j++) {
    same = text[position + j] === pattern[j];
  }
  return same;
}
