// status: wrong-answer
// en: After a mismatch you move on without trying that character again. It may extend a shorter border, or start a new one.
// fr: Après un échec, vous avancez sans réessayer ce caractère. Il peut prolonger un bord plus court, ou en commencer un nouveau.
export function failureFunction(pattern: string): number[] {
  const failure = [0];
  let border = 0;
  for (let i = 1; i < pattern.length; i++) {
    if (pattern[border] === pattern[i]) border++;
    else border = 0;
    failure.push(border);
  }
  return failure;
}
