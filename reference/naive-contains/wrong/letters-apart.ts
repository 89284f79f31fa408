// status: wrong-answer
// en: You accept the pattern’s characters even with others between them. They must be consecutive.
// fr: Vous acceptez les caractères du motif même séparés par d’autres. Ils doivent être consécutifs.
export function naiveContains(text: string, pattern: string): boolean {
  let j = 0;
  for (const character of text) if (character === pattern[j]) j++;
  return j === pattern.length;
}
