// status: wrong-answer
// en: After a mismatch you go on from where you were in the text. An occurrence can start inside the part just read: the next window starts one place after the last one.
// fr: Après un échec, vous continuez là où vous en étiez dans le texte. Or une occurrence peut commencer dans la partie déjà lue : la fenêtre suivante débute un cran après la précédente.
export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  let j = 0;
  for (let i = 0; i < text.length; i++) {
    j = text[i] === pattern[j] ? j + 1 : 0;
    if (j === pattern.length) {
      positions.push(i - j + 1);
      j = 0;
    }
  }
  return positions;
}
