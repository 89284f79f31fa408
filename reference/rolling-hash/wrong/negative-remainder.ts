// status: wrong-answer
// en: A remainder can be negative in JavaScript. After taking the outgoing character away, bring the hash back into 0..modulus−1.
// fr: En JavaScript, un reste peut être négatif. Après avoir retiré le caractère sortant, ramenez l’empreinte dans 0..modulus−1.
export function polynomialHash(s: string, base: number, modulus: number): number {
  let hash = 0;
  for (const character of s) hash = (hash * base + character.charCodeAt(0)) % modulus;
  return hash;
}

function multiplyMod(a: number, b: number, modulus: number): number {
  return Number((BigInt(a) * BigInt(b)) % BigInt(modulus));
}

export function powerMod(base: number, exponent: number, modulus: number): number {
  if (exponent === 0) return 1;
  const half = powerMod(base, Math.floor(exponent / 2), modulus);
  const square = multiplyMod(half, half, modulus);
  return exponent % 2 === 0 ? square : (square * base) % modulus;
}

export function rollHash(hash: number, outgoing: string, incoming: string, power: number, base: number, modulus: number): number {
  const rest = (hash - outgoing.charCodeAt(0) * power) % modulus;
  return (rest * base + incoming.charCodeAt(0)) % modulus;
}
