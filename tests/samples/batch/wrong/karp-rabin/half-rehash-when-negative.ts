// Rolls the hash, but recomputes it from the whole window each time the subtraction goes negative.
export function karpRabin(text: string, pattern: string, modulus: number): number[] {
  const m = pattern.length, found: number[] = [];
  if (m > text.length) return found;
  const hash = (s: string, at: number) => {
    let h = 0;
    for (let j = 0; j < m; j++) h = (h * 256 + s.charCodeAt(at + j)) % modulus;
    return h;
  };
  let power = 1;
  for (let j = 1; j < m; j++) power = (power * 256) % modulus;
  const goal = hash(pattern, 0);
  let h = hash(text, 0);
  for (let i = 0; ; i++) {
    if (h === goal && text.startsWith(pattern, i)) found.push(i);
    if (i + m === text.length) return found;
    h -= (text.charCodeAt(i) * power) % modulus;
    h = h < 0 ? hash(text, i + 1) : (h * 256 + text.charCodeAt(i + m)) % modulus;
  }
}
