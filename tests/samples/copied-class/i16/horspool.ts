class BadCharacterTable {
  private readonly shifts = new Map<string, number>();
  private readonly defaultShift: number;

  public constructor(pattern: string) {
    this.defaultShift = pattern.length;
    for (let i = 0; i < pattern.length - 1; i++) {
      this.shifts.set(pattern.charAt(i), pattern.length - 1 - i);
    }
  }

  public getShift(character: string): number {
    return this.shifts.get(character) ?? this.defaultShift;
  }
}

function occurCheck(text: string, pattern: string, position: number): boolean {
  let i = 0;
  while (i < pattern.length && text.charAt(position + i) === pattern.charAt(i)) {
    i++;
  }
  return i === pattern.length;
}

export function horspool(text: string, pattern: string): number[] {
  const table = new BadCharacterTable(pattern);
  const positions: number[] = [];
  let position = 0;
  while (position <= text.length - pattern.length) {
    if (occurCheck(text, pattern, position)) {
      positions.push(position);
    }
    position += table.getShift(text.charAt(position + pattern.length - 1));
  }
  return positions;
}
