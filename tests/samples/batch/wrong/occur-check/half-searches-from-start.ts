// Rejects on the first letter, but otherwise lists every occurrence in the text and checks whether the position is among them.
export function occurCheck(text: string, pattern: string, position: number): boolean {
  if (position + pattern.length > text.length || text[position] !== pattern[0]) return false;
  const all = new Set<number>();
  for (let i = 0; i + pattern.length <= text.length; i++) {
    let j = 0;
    while (j < pattern.length && text[i + j] === pattern[j]) j++;
    if (j === pattern.length) all.add(i);
  }
  return all.has(position);
}
