// status: over-budget
// en: Characters of the text are compared again at each new window, as in naive search. KMP never moves back in the text.
// fr: Les caractères du texte sont recomparés à chaque nouvelle fenêtre, comme dans la recherche naïve. KMP ne recule jamais dans le texte.
export function kmp(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let matched = 0;
    while (matched < pattern.length && pattern[matched] === text[start + matched]) matched++;
    if (matched === pattern.length) positions.push(start);
  }
  return positions;
}
