// status: wrong-answer
// en: You use the third argument as the position where the piece ends. It is the number of characters.
// fr: Vous prenez le troisième argument pour la position de fin. C’est le nombre de caractères.
export function subString(text: string, start: number, length: number): string {
  const end = Math.min(length, text.length);
  let piece = "";
  for (let i = start; i < end; i++) piece += text[i];
  return piece;
}
