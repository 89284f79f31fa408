export function karpRabin(text: string, pattern: string, modulus: number): number[] {
  throw new Error("TODO");
}
