// status: over-budget
// en: Your table passes over one unsuitable border only. The next may be followed by the same character too.
// fr: Votre table n’écarte qu’un seul bord. Le suivant peut lui aussi être suivi du même caractère.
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

function strongFailureFunction(pattern: string): number[] {
  const plain = failureFunction(pattern);
  const strong: number[] = [];
  for (const [i, border] of plain.entries()) {
    const wouldFailAgain = border > 0 && pattern[border] === pattern[i + 1];
    strong.push(wouldFailAgain ? plain[border - 1] : border);
  }
  return strong;
}

export function kmpStrong(text: string, pattern: string): number[] {
  const failure = strongFailureFunction(pattern);
  const positions: number[] = [];
  let matched = 0;
  for (let i = 0; i < text.length; i++) {
    while (matched > 0 && pattern[matched] !== text[i]) matched = failure[matched - 1];
    if (pattern[matched] === text[i]) matched++;
    if (matched === pattern.length) {
      positions.push(i - matched + 1);
      matched = failure[matched - 1];
    }
  }
  return positions;
}
