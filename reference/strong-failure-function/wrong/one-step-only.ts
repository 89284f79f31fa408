// status: wrong-answer
// en: You pass over one unsuitable border only. The next one may be followed by the same character too.
// fr: Vous n’écartez qu’un seul bord. Le suivant peut lui aussi être suivi du même caractère.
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
  const plain = failureFunction(pattern);
  for (const [i, border] of plain.entries()) {
    const wouldFailAgain = border > 0 && pattern[border] === pattern[i + 1];
    strong.push(wouldFailAgain ? plain[border - 1] : border);
  }
  return strong;
}
