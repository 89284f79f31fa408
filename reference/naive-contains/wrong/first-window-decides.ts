// status: wrong-answer
// en: You answer after the first window. The answer is false only once every window has failed.
// fr: Vous répondez dès la première fenêtre. On ne peut répondre false qu’après l’échec de toutes les fenêtres.
export function naiveContains(text: string, pattern: string): boolean {
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    return j === pattern.length;
  }
  return false;
}
