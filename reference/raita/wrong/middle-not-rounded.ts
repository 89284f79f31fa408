// status: over-budget
// en: With a pattern of odd length your middle probe never fails. Its index must be a whole number, rounded down.
// fr: Avec un motif de longueur impaire, votre sonde du milieu n’échoue jamais. Son indice doit être un entier, arrondi vers le bas.
export function raita(text: string, pattern: string): number[] {
  const m = pattern.length;
  const shifts = new Map([...pattern.slice(0, -1)].map((c, i) => [c, m - 1 - i]));
  const positions: number[] = [];
  for (let start = 0; start + m <= text.length; start += shifts.get(text[start + m - 1]) ?? m) {
    const agrees = (j: number) => text[start + j] === pattern[j];
    if (!agrees(m - 1) || !agrees(0) || !agrees(m / 2)) continue;
    let j = 1;
    while (j < m - 1 && agrees(j)) j++;
    if (j >= m - 1) positions.push(start);
  }
  return positions;
}
