// status: over-budget
// en: After an occurrence you compare its characters again. Its longest border is already known to match.
// fr: Après une occurrence, vous recomparez ses caractères. On sait pourtant déjà que son plus long bord correspond.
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
    while (matched > 0 && pattern[matched] !== text[i]) matched = failure[matched - 1];
    if (pattern[matched] === text[i]) matched++;
    if (matched === pattern.length) {
      positions.push(i - matched + 1);
      i -= matched - 1;
      matched = 0;
    }
  }
  return positions;
}
