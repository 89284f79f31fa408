export function ahoCorasick(text: string, patterns: string[]): [number, number][] {
  throw new Error("TODO");
}
