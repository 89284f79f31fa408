// status: wrong-answer
// en: The hash is reduced only at the end. By then it has passed 2⁵³, where numbers lose digits.
// fr: L’empreinte n’est réduite qu’à la fin. Elle a alors dépassé 2⁵³, et les nombres y perdent des chiffres.
const base = 256;

function hashOf(s: string, modulus: number): number {
  let hash = 0;
  for (const character of s) hash = hash * base + character.charCodeAt(0);
  return hash % modulus;
}

function* windows(text: string, m: number, modulus: number): Generator<[number, number]> {
  let power = 1;
  for (let i = 1; i < m; i++) power = (power * base) % modulus;
  let hash = hashOf(text.slice(0, m), modulus);
  for (let start = 0; start + m <= text.length; start++) {
    yield [start, hash];
    const rest = (hash + modulus - ((text.charCodeAt(start) * power) % modulus)) % modulus;
    hash = (rest * base + text.charCodeAt(start + m)) % modulus;
  }
}

export function karpRabin(text: string, pattern: string, modulus: number): number[] {
  const target = hashOf(pattern, modulus);
  const positions: number[] = [];
  for (const [start, hash] of windows(text, pattern.length, modulus)) {
    if (hash === target && text.startsWith(pattern, start)) positions.push(start);
  }
  return positions;
}
