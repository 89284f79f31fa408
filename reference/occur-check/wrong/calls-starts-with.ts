// status: rule-violation
// en: startsWith does the whole exercise for you. Compare the characters one by one.
// fr: startsWith fait tout l’exercice à votre place. Comparez les caractères un à un.
export function occurCheck(text: string, pattern: string, position: number): boolean {
  return text.startsWith(pattern, position);
}
