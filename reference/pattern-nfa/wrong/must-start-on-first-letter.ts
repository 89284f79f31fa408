// status: wrong-answer
// en: On the pattern’s first character your automaton has to leave state 0. It must also be able to stay: the occurrence may start later.
// fr: Sur le premier caractère du motif, votre automate est obligé de quitter l’état 0. Il doit aussi pouvoir y rester : l’occurrence commence peut-être plus loin.
export function patternNfa(pattern: string, alphabet: string): [from: number, char: string, to: number][] {
  const transitions: [number, string, number][] = [];
  for (const character of alphabet) if (character !== pattern[0]) transitions.push([0, character, 0]);
  for (let i = 0; i < pattern.length; i++) transitions.push([i, pattern[i], i + 1]);
  return transitions;
}
