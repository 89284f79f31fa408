export function zFunction(s: string): number[] {
  throw new Error("TODO");
}
