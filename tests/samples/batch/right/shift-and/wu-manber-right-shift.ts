// Wu-Manber's order: the first letter is the highest of the m bits, and the state moves right.
export function shiftAnd(text: string, pattern: string): number[] {
  const top = 1 << (pattern.length - 1);
  const S: Record<string, number> = Object.create(null);
  for (let k = 0, bit = top; bit; k++, bit >>>= 1) S[pattern[k]] = (S[pattern[k]] ?? 0) | bit;
  const found: number[] = [];
  let R = 0;
  for (let j = 0; j < text.length; j++) {
    R >>>= 1;
    R |= top;
    R &= S[text[j]] ?? 0;
    if (R % 2 === 1) found.push(j - pattern.length + 1);
  }
  return found;
}
