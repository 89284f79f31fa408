// status: wrong-answer
// en: Only the last window decides your answer: an occurrence found earlier is forgotten.
// fr: Seule la dernière fenêtre décide de votre réponse : une occurrence trouvée plus tôt est oubliée.
export function naiveContains(text: string, pattern: string): boolean {
  let found = false;
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    found = j === pattern.length;
  }
  return found;
}
