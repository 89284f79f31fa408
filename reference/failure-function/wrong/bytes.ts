// status: wrong-answer
// en: Borders longer than 255 come out wrong: their length does not fit in a byte.
// fr: Les bords de plus de 255 lettres sont faux : leur longueur ne tient pas dans un octet.
export function failureFunction(pattern: string): number[] {
  const failure = new Uint8Array(pattern.length);
  let border = 0;
  for (let i = 1; i < pattern.length; i++) {
    while (border > 0 && pattern[border] !== pattern[i]) border = failure[border - 1];
    if (pattern[border] === pattern[i]) border++;
    failure[i] = border;
  }
  return [...failure];
}
