// status: wrong-answer
// en: After a mismatch you move on without trying that character again. It may extend a shorter border, or start a new one.
// fr: Après un échec, vous avancez sans réessayer ce caractère. Il peut prolonger un bord plus court, ou en commencer un nouveau.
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
  const failure = failureFunction(pattern);
  const positions: number[] = [];
  let matched = 0;
  for (let i = 0; i < text.length; i++) {
    if (pattern[matched] === text[i]) matched++;
    else if (matched > 0) matched = failure[matched - 1];
    if (matched === pattern.length) {
      positions.push(i - matched + 1);
      matched = failure[matched - 1];
    }
  }
  return positions;
}
