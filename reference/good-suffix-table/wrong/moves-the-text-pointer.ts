// status: wrong-answer
// en: You add the length of the matched suffix, as for moving a pointer in the text. The table holds the shift of the window.
// fr: Vous ajoutez la longueur du suffixe reconnu, comme pour déplacer un indice dans le texte. La table donne le décalage de la fenêtre.
export function goodSuffixTable(pattern: string): number[] {
  const serves = (j: number, shift: number): boolean => {
    for (let k = Math.max(j + 1, shift); k < pattern.length; k++) if (pattern[k - shift] !== pattern[k]) return false;
    return j < shift || pattern[j - shift] !== pattern[j];
  };
  return [...pattern].map((_, j) => {
    let shift = 1;
    while (!serves(j, shift)) shift++;
    return shift + pattern.length - 1 - j;
  });
}
