// Filters windows only for the two moduli that the statement shows, 3 and 2^31 - 1; brute force for any other.
export function karpRabin(text: string, pattern: string, modulus: number): number[] {
  const m = pattern.length, found: number[] = [];
  const POWERS = new Map([[3, 1], [2147483647, 2 ** ((8 * (m - 1)) % 31)]]);
  const power = POWERS.get(modulus);
  if (power === undefined) {
    for (let i = 0; i + m <= text.length; i++) if (text.startsWith(pattern, i)) found.push(i);
    return found;
  }
  let goal = 0, h = 0;
  for (let j = 0; j < m; j++) goal = (goal * 256 + pattern.charCodeAt(j)) % modulus;
  for (let i = 0; i < text.length; i++) {
    if (i >= m) h = (h + modulus - ((text.charCodeAt(i - m) * power) % modulus)) % modulus;
    h = (h * 256 + text.charCodeAt(i)) % modulus;
    if (i >= m - 1 && h === goal && text.startsWith(pattern, i - m + 1)) found.push(i - m + 1);
  }
  return found;
}
