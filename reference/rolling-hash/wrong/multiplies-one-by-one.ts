// status: over-budget
// en: powerMod multiplies once for each unit of the exponent. Squaring halves the exponent at each step.
// fr: powerMod fait une multiplication par unité de l’exposant. Élever au carré divise l’exposant par deux à chaque étape.
export function polynomialHash(s: string, base: number, modulus: number): number {
  let hash = 0;
  for (const character of s) hash = (hash * base + character.charCodeAt(0)) % modulus;
  return hash;
}

export function powerMod(base: number, exponent: number, modulus: number): number {
  let result = 1;
  for (let i = 0; i < exponent; i++) result = (result * base) % modulus;
  return result;
}

export function rollHash(hash: number, outgoing: string, incoming: string, power: number, base: number, modulus: number): number {
  const rest = (hash + modulus - ((outgoing.charCodeAt(0) * power) % modulus)) % modulus;
  return (rest * base + incoming.charCodeAt(0)) % modulus;
}
