export function matchAutomaton(pattern: string, alphabet: string): number[][] {
  throw new Error("TODO");
}
