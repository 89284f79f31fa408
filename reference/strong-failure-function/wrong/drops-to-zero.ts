// status: wrong-answer
// en: When the longest border is followed by the same character you give 0. A shorter border may be followed by another one.
// fr: Quand le plus long bord est suivi du même caractère, vous donnez 0. Un bord plus court peut pourtant être suivi d’un autre.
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
    const wouldFailAgain = border > 0 && pattern[border] === pattern[i + 1];
    strong.push(wouldFailAgain ? 0 : border);
  }
  return strong;
}
