export function patternNfa(pattern: string, alphabet: string): [from: number, char: string, to: number][] {
  const transitions: [number, string, number][] = [];
  for (const character of alphabet) transitions.push([0, character, 0]);
  for (let i = 0; i < pattern.length; i++) transitions.push([i, pattern[i], i + 1]);
  return transitions;
}
