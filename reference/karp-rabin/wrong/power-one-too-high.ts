// status: wrong-answer
// en: The outgoing character is taken away with the wrong weight. It is base^(m−1).
// fr: Le caractère sortant est retiré avec le mauvais poids. Celui-ci vaut base^(m−1).
const base = 256;

function hashOf(s: string, modulus: number): number {
  let hash = 0;
  for (const character of s) hash = (hash * base + character.charCodeAt(0)) % modulus;
  return hash;
}

function* windows(text: string, m: number, modulus: number): Generator<[number, number]> {
  let power = 1;
  for (let i = 0; i < m; i++) power = (power * base) % modulus;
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
