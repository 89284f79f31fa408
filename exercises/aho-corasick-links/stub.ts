export function failureLinks(patterns: string[]): Map<string, string> {
  throw new Error("TODO");
}
