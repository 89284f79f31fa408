// status: wrong-answer
// en: Your automaton accepts the texts that contain the pattern. It must accept only those that end with it.
// fr: Votre automate accepte les textes qui contiennent le motif. Il ne doit accepter que ceux qui se terminent par lui.
export function patternNfa(pattern: string, alphabet: string): [from: number, char: string, to: number][] {
  const transitions: [number, string, number][] = [];
  for (const character of alphabet) transitions.push([0, character, 0], [pattern.length, character, pattern.length]);
  for (let i = 0; i < pattern.length; i++) transitions.push([i, pattern[i], i + 1]);
  return transitions;
}
