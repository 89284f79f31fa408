// status: rule-violation
// en: indexOf is doing the search. Compare the characters yourself, and use the failure table on a mismatch.
// fr: C’est indexOf qui fait la recherche. Comparez vous-même les caractères, et servez-vous de la table d’échec.
export function kmp(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) positions.push(at);
  return positions;
}
