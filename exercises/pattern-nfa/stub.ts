export function patternNfa(pattern: string, alphabet: string): [from: number, char: string, to: number][] {
  throw new Error("TODO");
}
