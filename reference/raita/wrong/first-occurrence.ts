// status: wrong-answer
// en: Some shifts are too long and jump over an occurrence. For a repeated letter, the table must keep the one nearest the end.
// fr: Certains décalages sont trop longs et sautent une occurrence. Pour une lettre répétée, la table doit garder la plus proche de la fin.
function badCharacterTable(pattern: string): Map<string, number> {
  const last = pattern.length - 1;
  const shifts = new Map<string, number>();
  for (let i = last - 1; i >= 0; i--) shifts.set(pattern[i], last - i);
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
    start += shifts.get(text[start + last]) ?? pattern.length;
  }
  return positions;
}
