/** `occurCheck`, `occur_check` and `OccurCheck` name one function. */
export function nameKey(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}
