// status: wrong-answer
// en: You go on reading past the end of the text, where there is only undefined. Stop at the end of the text.
// fr: Vous continuez à lire après la fin du texte, où l’on ne trouve que undefined. Arrêtez-vous à la fin du texte.
export function subString(text: string, start: number, length: number): string {
  const end = start + length;
  let piece = "";
  for (let i = start; i < end; i++) piece += text[i];
  return piece;
}
