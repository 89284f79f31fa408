// status: wrong-answer
// en: You take one character too many. The character at start + length is the first that is left out.
// fr: Vous prenez un caractère de trop. Celui d’indice start + length est le premier à ne pas en faire partie.
export function subString(text: string, start: number, length: number): string {
  const end = Math.min(start + length + 1, text.length);
  let piece = "";
  for (let i = start; i < end; i++) piece += text[i];
  return piece;
}
