// status: wrong-answer
// en: After a mismatch you go on from where you were in the text. An occurrence can start inside the part just read.
// fr: Après un échec, vous continuez là où vous en étiez dans le texte. Or une occurrence peut commencer dans la partie déjà lue.
export function naiveContains(text: string, pattern: string): boolean {
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) return true;
    start += j;
  }
  return false;
}
