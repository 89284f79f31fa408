// status: over-budget
// en: You compare each character of the text with the whole pattern. Build the masks once, then only look them up.
// fr: Vous comparez chaque caractère du texte à tout le motif. Construisez les masques une seule fois, puis contentez-vous de les consulter.
export function shiftAnd(text: string, pattern: string): number[] {
  const positions: number[] = [];
  let state = 0;
  for (let i = 0; i < text.length; i++) {
    let mask = 0;
    for (let j = 0; j < pattern.length; j++) if (pattern[j] === text[i]) mask |= 1 << j;
    state = ((state << 1) | 1) & mask;
    if (state >> (pattern.length - 1)) positions.push(i - pattern.length + 1);
  }
  return positions;
}
