export function polynomialHash(s: string, base: number, modulus: number): number {
  throw new Error("TODO");
}

export function powerMod(base: number, exponent: number, modulus: number): number {
  throw new Error("TODO");
}

export function rollHash(hash: number, outgoing: string, incoming: string, power: number, base: number, modulus: number): number {
  throw new Error("TODO");
}
