// status: rule-violation
// en: slice does the whole exercise for you. Build the result one character at a time.
// fr: slice fait tout l’exercice à votre place. Construisez le résultat caractère par caractère.
export function subString(text: string, start: number, length: number): string {
  return text.slice(start, start + length);
}
