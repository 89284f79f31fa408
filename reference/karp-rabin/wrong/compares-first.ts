// status: over-budget
// en: Characters are compared in windows whose hash differs from the pattern’s. Look at the hashes first.
// fr: Des caractères sont comparés dans des fenêtres dont l’empreinte diffère de celle du motif. Regardez d’abord les empreintes.
const base = 256;

function hashOf(s: string, modulus: number): number {
  let hash = 0;
  for (const character of s) hash = (hash * base + character.charCodeAt(0)) % modulus;
  return hash;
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
    if (text.startsWith(pattern, start) && hash === target) positions.push(start);
  }
  return positions;
}
