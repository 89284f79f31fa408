// status: wrong-answer
// en: Two patterns can share a hash, and one then replaces the other in your table.
// fr: Deux motifs peuvent avoir la même empreinte : l’un écrase alors l’autre dans votre table.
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

export function karpRabinMulti(text: string, patterns: string[], modulus: number): [number, number][] {
  const byHash = new Map<number, number[]>();
  for (const [index, pattern] of patterns.entries()) {
    const hash = hashOf(pattern, modulus);
    byHash.set(hash, [index]);
  }
  const found: [number, number][] = [];
  for (const [start, hash] of windows(text, patterns[0].length, modulus)) {
    for (const index of byHash.get(hash) ?? []) {
      if (text.startsWith(patterns[index], start)) found.push([index, start]);
    }
  }
  return found;
}
