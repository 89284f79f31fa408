export function lastOccurrence(pattern: string): Map<string, number> {
  throw new Error("TODO");
}
