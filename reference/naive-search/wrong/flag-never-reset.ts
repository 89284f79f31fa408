// status: wrong-answer
// en: After the first window that fails, you find nothing more. Each window must be judged afresh, and the search must go on.
// fr: Après la première fenêtre en échec, vous ne trouvez plus rien. Chaque fenêtre doit être examinée à neuf, et la recherche doit continuer.
export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  let found = true;
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j < pattern.length) found = false;
    if (found) positions.push(start);
  }
  return positions;
}
