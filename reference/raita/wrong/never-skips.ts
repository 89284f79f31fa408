// status: over-budget
// en: The window only ever moves by 1 on these inputs, so the table saves nothing. The shift must come from it.
// fr: Sur ces entrées, la fenêtre n’avance jamais que de 1 : la table ne fait rien gagner. C’est elle qui doit donner le décalage.
function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = 0; i < last; i++) shifts.set(pattern[i], last - i);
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
    start += 1;
  }
  return positions;
}
