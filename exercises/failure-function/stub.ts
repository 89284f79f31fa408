export function failureFunction(pattern: string): number[] {
  throw new Error("TODO");
}
