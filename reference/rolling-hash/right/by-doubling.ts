export function polynomialHash(s: string, base: number, modulus: number): number {
  let hash = 0;
  for (const character of s) hash = (hash * base + character.charCodeAt(0)) % modulus;
  return hash;
}

const add = (a: number, b: number, q: number) => (a + b) % q;

function times(a: number, b: number, q: number): number {
  let sum = 0;
  for (; b > 0; b >>= 1, a = add(a, a, q)) if (b & 1) sum = add(sum, a, q);
  return sum;
}

export function powerMod(base: number, exponent: number, modulus: number): number {
  let result = 1;
  for (base %= modulus; exponent > 0; exponent >>= 1, base = times(base, base, modulus)) {
    if (exponent & 1) result = times(result, base, modulus);
  }
  return result;
}

export function rollHash(hash: number, outgoing: string, incoming: string, power: number, base: number, modulus: number): number {
  const rest = (hash + modulus - ((outgoing.charCodeAt(0) * power) % modulus)) % modulus;
  return (rest * base + incoming.charCodeAt(0)) % modulus;
}
