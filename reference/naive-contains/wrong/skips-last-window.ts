// status: wrong-answer
// en: An occurrence that ends on the last character of the text is missed: the last window is never tried.
// fr: Une occurrence qui finit sur le dernier caractère du texte vous échappe : la dernière fenêtre n’est jamais essayée.
export function naiveContains(text: string, pattern: string): boolean {
  for (let start = 0; start + pattern.length < text.length; start++) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) return true;
  }
  return false;
}
