export function subString(text: string, start: number, length: number): string {
  throw new Error("TODO");
}
