// status: wrong-answer
// en: When the piece would run past the end you return nothing of it. Return the characters that are there.
// fr: Quand le facteur déborde du texte, vous renvoyez une chaîne vide. Renvoyez les caractères qui restent.
export function subString(text: string, start: number, length: number): string {
  const end = start + length;
  if (end > text.length) return "";
  let piece = "";
  for (let i = start; i < end; i++) piece += text[i];
  return piece;
}
