// Match counting: each text character votes for the windows it fits, through an index of the pattern's letters.
export function kmp(text: string, pattern: string): number[] {
  const places: number[][] = Array.from({ length: 256 }, () => []);
  for (let j = 0; j < pattern.length; j++) places[pattern.charCodeAt(j)].push(j);
  const votes = new Uint16Array(text.length);
  const found: number[] = [];
  for (let i = 0; i < text.length; i++) {
    for (const j of places[text.charCodeAt(i)]) {
      if (j <= i && ++votes[i - j] === pattern.length) found.push(i - j);
    }
  }
  return found;
}
