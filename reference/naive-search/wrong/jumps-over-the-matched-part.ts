// status: wrong-answer
// en: You move the window past the characters that agreed, but an occurrence can start among them. Move it by one place.
// fr: Vous décalez la fenêtre au-delà des caractères reconnus, alors qu’une occurrence peut commencer parmi eux. Décalez-la d’un seul cran.
export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let start = 0; start + pattern.length <= text.length; start++) {
    let j = 0;
    while (j < pattern.length && text[start + j] === pattern[j]) j++;
    if (j === pattern.length) positions.push(start);
    if (j > 0) start += j - 1;
  }
  return positions;
}
