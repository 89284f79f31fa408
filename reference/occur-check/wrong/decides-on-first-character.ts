// status: wrong-answer
// en: You answer true as soon as the first character agrees. That is only known once all of them have been compared.
// fr: Vous répondez true dès que le premier caractère correspond. On ne peut conclure qu’après les avoir tous comparés.
export function occurCheck(text: string, pattern: string, position: number): boolean {
  if (position + pattern.length > text.length) return false;
  for (let j = 0; j < pattern.length; j++) {
    if (text[position + j] !== pattern[j]) return false;
    else return true;
  }
  return true;
}
