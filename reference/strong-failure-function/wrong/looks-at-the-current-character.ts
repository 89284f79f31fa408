// status: wrong-answer
// en: You test the character after the border against pattern[i]. The character that has just failed is the next one.
// fr: Vous comparez le caractère qui suit le bord à pattern[i]. Celui qui vient d’échouer est le suivant.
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

export function strongFailureFunction(pattern: string): number[] {
  const strong: number[] = [];
  for (const [i, border] of failureFunction(pattern).entries()) {
    const wouldFailAgain = border > 0 && pattern[border] === pattern[i];
    strong.push(wouldFailAgain ? strong[border - 1] : border);
  }
  return strong;
}
