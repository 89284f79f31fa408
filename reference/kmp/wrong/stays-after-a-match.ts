// status: limit-exceeded
// en: After an occurrence nothing moves forward, so the same one is found for ever.
// fr: Après une occurrence, rien n’avance : la même est retrouvée sans fin.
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
  const positions = new Set<number>();
  let matched = 0;
  for (let i = 0; i < text.length; ) {
    if (pattern[matched] !== text[i]) {
      if (matched > 0) matched = failure[matched - 1];
      else i++;
    } else if (matched === pattern.length - 1) {
      positions.add(i - matched);
      matched = failure[matched];
    } else {
      matched++;
      i++;
    }
  }
  return [...positions];
}
