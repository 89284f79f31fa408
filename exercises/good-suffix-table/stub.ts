export function goodSuffixTable(pattern: string): number[] {
  throw new Error("TODO");
}
