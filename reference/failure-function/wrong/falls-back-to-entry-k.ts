// status: limit-exceeded
// en: The fallback reads the wrong entry, so the border may never get shorter. A border of length k ends at index k − 1.
// fr: Le repli lit la mauvaise case, si bien que le bord peut ne jamais raccourcir. Un bord de longueur k se termine à l’indice k − 1.
export function failureFunction(pattern: string): number[] {
  const failure = [0];
  let border = 0;
  for (let i = 1; i < pattern.length; i++) {
    while (border > 0 && pattern[border] !== pattern[i]) border = failure[border];
    if (pattern[border] === pattern[i]) border++;
    failure.push(border);
  }
  return failure;
}
