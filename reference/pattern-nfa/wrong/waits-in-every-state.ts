// status: wrong-answer
// en: Your automaton can read other characters in the middle of the pattern. Those of an occurrence are consecutive.
// fr: Votre automate peut lire d’autres caractères au milieu du motif. Ceux d’une occurrence sont consécutifs.
export function patternNfa(pattern: string, alphabet: string): [from: number, char: string, to: number][] {
  const transitions: [number, string, number][] = [];
  for (const character of alphabet) for (let q = 0; q < pattern.length; q++) transitions.push([q, character, q]);
  for (let i = 0; i < pattern.length; i++) transitions.push([i, pattern[i], i + 1]);
  return transitions;
}
