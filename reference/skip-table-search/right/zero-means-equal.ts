export const skipTableSearch = (text: string, pattern: string, table: Map<string, number[]>): number[] => {
  const shiftAt = (c: string, j: number): number => table.get(c)?.[j] ?? j + 1;
  const found: number[] = [];
  windows: for (let start = 0; start <= text.length - pattern.length; ) {
    for (let j = 0; j < pattern.length; j++) {
      const shift = shiftAt(text.charAt(start + j), j);
      start += shift;
      if (shift > 0) continue windows;
    }
    found.push(start++);
  }
  return found;
};
