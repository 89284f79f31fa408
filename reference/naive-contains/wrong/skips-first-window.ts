// status: wrong-answer
// en: An occurrence at position 0 is missed: the first window is never tried, or position 0 is taken for “not found”.
// fr: Une occurrence en position 0 vous échappe : la première fenêtre n’est jamais essayée, ou la position 0 est prise pour un échec.
export function naiveContains(text: string, pattern: string): boolean {
  for (let start = 1; start + pattern.length <= text.length; start++) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) return true;
  }
  return false;
}
