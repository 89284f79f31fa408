// status: over-budget
// en: The shift comes from the character after the window, which is Sunday’s Quick Search. Here it comes from the window’s last character.
// fr: Le décalage vient du caractère qui suit la fenêtre : c’est le Quick Search de Sunday. Ici, il vient du dernier caractère de la fenêtre.
function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i <= last; i++) shifts.set(pattern[i], last + 1 - i);
  return shifts;
}

export function raita(text: string, pattern: string): number[] {
  const shifts = badCharacterTable(pattern);
  const last = pattern.length - 1;
  const probes = [last, 0, pattern.length >> 1];
  const order = [...new Set([...probes, ...[...pattern].keys()])];
  const positions: number[] = [];
  let start = 0;
  while (start + last < text.length) {
    if (order.every((j) => text[start + j] === pattern[j])) positions.push(start);
    start += shifts.get(text[start + last + 1]) ?? pattern.length + 1;
  }
  return positions;
}
