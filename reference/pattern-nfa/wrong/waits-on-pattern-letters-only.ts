// status: wrong-answer
// en: Characters of the alphabet that are not in the pattern cannot be read, yet they can come before it.
// fr: Les caractères de l’alphabet absents du motif ne peuvent pas être lus, alors qu’ils peuvent le précéder.
export function patternNfa(pattern: string, alphabet: string): [from: number, char: string, to: number][] {
  const transitions: [number, string, number][] = [];
  for (const character of new Set(pattern)) transitions.push([0, character, 0]);
  for (let i = 0; i < pattern.length; i++) transitions.push([i, pattern[i], i + 1]);
  return transitions;
}
