// status: over-budget
// en: For each character of the text you do work that grows with the pattern. Build the masks once, and update all the bits together, in one integer.
// fr: Pour chaque caractère du texte, vous faites un travail qui croît avec le motif. Construisez les masques une fois, et mettez tous les bits à jour d’un coup, dans un entier.
function shiftAndMasks(pattern: string): Map<string, number> {
  const masks = new Map<string, number>();
  for (let i = 0; i < pattern.length; i++) masks.set(pattern[i], (masks.get(pattern[i]) ?? 0) | (1 << i));
  return masks;
}

export function shiftAnd(text: string, pattern: string): number[] {
  const masks = shiftAndMasks(pattern);
  const positions: number[] = [];
  const active: boolean[] = [];
  for (let i = 0; i < text.length; i++) {
    const mask = masks.get(text[i]) ?? 0;
    for (let j = pattern.length - 1; j >= 0; j--) active[j] = (j === 0 || active[j - 1]) && ((mask >> j) & 1) === 1;
    if (active[pattern.length - 1]) positions.push(i - pattern.length + 1);
  }
  return positions;
}
