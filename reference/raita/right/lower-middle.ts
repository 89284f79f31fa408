export function raita(text: string, pattern: string): number[] {
  const m = pattern.length;
  const middle = Math.floor((m - 1) / 2);
  const shifts: Record<string, number> = {};
  for (let j = 0; j < m - 1; j++) shifts[pattern[j]] = m - 1 - j;
  const found: number[] = [];
  for (let at = 0; at + m <= text.length; at += shifts[text[at + m - 1]] ?? m) {
    if (text[at + m - 1] !== pattern[m - 1] || text[at] !== pattern[0] || text[at + middle] !== pattern[middle]) continue;
    if (text.slice(at + 1, at + m - 1) === pattern.slice(1, m - 1)) found.push(at);
  }
  return found;
}
