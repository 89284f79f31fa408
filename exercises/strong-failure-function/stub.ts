export function strongFailureFunction(pattern: string): number[] {
  throw new Error("TODO");
}
