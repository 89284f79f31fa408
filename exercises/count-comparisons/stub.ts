export function naiveComparisons(text: string, pattern: string): number {
  throw new Error("TODO");
}

export function horspoolComparisons(text: string, pattern: string): number {
  throw new Error("TODO");
}
