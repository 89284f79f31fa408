// status: wrong-answer
// en: After a mismatch you shorten the border by one. A prefix one letter shorter need not be a border: the table says which is.
// fr: Après un échec, vous raccourcissez le bord d’une lettre. Or ce préfixe n’est pas forcément un bord : c’est la table qui donne le suivant.
export function failureFunction(pattern: string): number[] {
  const failure = [0];
  let border = 0;
  for (let i = 1; i < pattern.length; i++) {
    while (border > 0 && pattern[border] !== pattern[i]) border--;
    if (pattern[border] === pattern[i]) border++;
    failure.push(border);
  }
  return failure;
}
