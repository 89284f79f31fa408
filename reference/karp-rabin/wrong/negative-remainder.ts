// status: wrong-answer
// en: A remainder can be negative in JavaScript. After taking the outgoing character away, bring the hash back into 0..modulus−1.
// fr: En JavaScript, un reste peut être négatif. Après avoir retiré le caractère sortant, ramenez l’empreinte dans 0..modulus−1.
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
    const rest = (hash - text.charCodeAt(start) * power) % modulus;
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
