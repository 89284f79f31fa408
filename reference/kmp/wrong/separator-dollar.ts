// status: wrong-answer
// en: You join the pattern and the text with $, but that character can occur in either.
// fr: Vous accolez le motif et le texte avec $, mais ce caractère peut figurer dans l’un comme dans l’autre.
function failureFunction(pattern: string): number[] {
  const failure = [0];
  let border = 0;
  for (let i = 1; i < pattern.length; i++) {
    while (border > 0 && pattern[border] !== pattern[i]) border = failure[border - 1];
    if (pattern[border] === pattern[i]) border++;
    failure.push(border);
  }
  return failure;
}

export function kmp(text: string, pattern: string): number[] {
  const m = pattern.length;
  return failureFunction(pattern + "$" + text).flatMap((border, i) => (i > m && border === m ? i - 2 * m : []));
}
