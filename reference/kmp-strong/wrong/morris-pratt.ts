// status: over-budget
// en: After a mismatch you try borders that are bound to fail on the same character. That is the plain table; use the strong one.
// fr: Après un échec, vous essayez des bords voués à échouer sur le même caractère. C’est la table ordinaire ; utilisez la table forte.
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

export function kmpStrong(text: string, pattern: string): number[] {
  const failure = failureFunction(pattern);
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
