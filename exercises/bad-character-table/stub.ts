export function badCharacterTable(pattern: string): Map<string, number> {
  throw new Error("TODO");
}
