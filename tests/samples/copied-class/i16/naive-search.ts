function occurCheck(text: string, pattern: string, position: number): boolean {
  let i = 0;
  while (i < pattern.length && text.charAt(position + i) === pattern.charAt(i)) {
    i++;
  }
  return i === pattern.length;
}

export function naiveSearch(text: string, pattern: string): number[] {
  const positions: number[] = [];
  for (let position = 0; position <= text.length - pattern.length; position++) {
    if (occurCheck(text, pattern, position)) {
      positions.push(position);
    }
  }
  return positions;
}
