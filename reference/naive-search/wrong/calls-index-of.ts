// status: rule-violation
// en: indexOf is doing the search. Try each window and compare its characters yourself.
// fr: C’est indexOf qui fait la recherche. Essayez chaque fenêtre et comparez vous-même ses caractères.
export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) positions.push(at);
  return positions;
}
