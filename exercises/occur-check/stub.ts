export function occurCheck(text: string, pattern: string, position: number): boolean {
  throw new Error("TODO");
}
