// status: wrong-answer
// en: The hash is reduced only at the end. By then it has passed 2⁵³, where numbers lose digits.
// fr: L’empreinte n’est réduite qu’à la fin. Elle a alors dépassé 2⁵³, et les nombres y perdent des chiffres.
export function polynomialHash(s: string, base: number, modulus: number): number {
  let hash = 0;
  for (const character of s) hash = hash * base + character.charCodeAt(0);
  return hash % modulus;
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
  const rest = (hash + modulus - ((outgoing.charCodeAt(0) * power) % modulus)) % modulus;
  return (rest * base + incoming.charCodeAt(0)) % modulus;
}
