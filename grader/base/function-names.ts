/** `occurCheck`, `occur_check` and `OccurCheck` name one function. */
export function functionNameKey(name: string): string {
  return name.replaceAll("_", "").toLowerCase();
}
