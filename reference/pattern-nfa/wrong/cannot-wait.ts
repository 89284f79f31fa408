// status: wrong-answer
// en: Your automaton accepts the pattern only at the very start of the text. It must be able to read anything before it.
// fr: Votre automate n’accepte le motif qu’au tout début du texte. Il doit pouvoir lire n’importe quoi avant.
export function patternNfa(pattern: string, alphabet: string): [from: number, char: string, to: number][] {
  const transitions: [number, string, number][] = [];
  for (let i = 0; i < pattern.length; i++) transitions.push([i, pattern[i], i + 1]);
  return transitions;
}
