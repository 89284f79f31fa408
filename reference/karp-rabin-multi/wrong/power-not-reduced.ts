// status: wrong-answer
// en: base^(m−1) is computed before it is reduced. For a long pattern it passes 2⁵³, where numbers lose digits.
// fr: base^(m−1) est calculé avant d’être réduit. Pour un motif long, il dépasse 2⁵³, où les nombres perdent des chiffres.
const base = 256;

function hashOf(s: string, modulus: number): number {
  let hash = 0;
  for (const character of s) hash = (hash * base + character.charCodeAt(0)) % modulus;
  return hash;
}

function* windows(text: string, m: number, modulus: number): Generator<[number, number]> {
  let power = 1;
  for (let i = 1; i < m; i++) power = power * base;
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
    byHash.set(hash, [...(byHash.get(hash) ?? []), index]);
  }
  const found: [number, number][] = [];
  for (const [start, hash] of windows(text, patterns[0].length, modulus)) {
    for (const index of byHash.get(hash) ?? []) {
      if (text.startsWith(patterns[index], start)) found.push([index, start]);
    }
  }
  return found;
}
