// status: wrong-answer
// en: The failure table is wrong where a border needs several fallbacks: building it falls back only once after a mismatch.
// fr: La table d’échec est fausse quand un bord demande plusieurs replis : sa construction ne se replie qu’une fois après un échec.
function failureFunction(pattern: string): number[] {
  const failure = [0];
  let border = 0;
  for (let i = 1; i < pattern.length; i++) {
    if (border > 0 && pattern[border] !== pattern[i]) border = failure[border - 1];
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
      matched = failure[matched - 1];
    }
  }
  return positions;
}
