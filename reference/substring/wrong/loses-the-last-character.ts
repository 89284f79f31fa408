// status: wrong-answer
// en: The last character of the text is never taken: you clip one place too early.
// fr: Le dernier caractère du texte n’est jamais pris : vous tronquez un cran trop tôt.
export function subString(text: string, start: number, length: number): string {
  const end = Math.min(start + length, text.length - 1);
  let piece = "";
  for (let i = start; i < end; i++) piece += text[i];
  return piece;
}
