// status: rule-violation
// en: includes is doing the search. Try each window and compare its characters yourself.
// fr: C’est includes qui fait la recherche. Essayez chaque fenêtre et comparez vous-même ses caractères.
export function naiveContains(text: string, pattern: string): boolean {
  return text.includes(pattern);
}
