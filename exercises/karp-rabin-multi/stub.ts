export function karpRabinMulti(text: string, patterns: string[], modulus: number): [number, number][] {
  throw new Error("TODO");
}
