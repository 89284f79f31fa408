// status: wrong-answer
// en: Even the pattern itself does not lead to state m. Reading its m characters takes m transitions.
// fr: Même le motif seul ne mène pas à l’état m. Pour lire ses m caractères, il faut m transitions.
export function patternNfa(pattern: string, alphabet: string): [from: number, char: string, to: number][] {
  const transitions: [number, string, number][] = [];
  for (const character of alphabet) transitions.push([0, character, 0]);
  for (let i = 0; i < pattern.length - 1; i++) transitions.push([i, pattern[i], i + 1]);
  return transitions;
}
