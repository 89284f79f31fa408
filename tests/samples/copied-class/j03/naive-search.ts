const range = (n: number) => Array.from({ length: Math.max(0, n) }, (_, i) => i)

export function naiveSearch(text: string, pattern: string): number[] {
  return range(text.length - pattern.length + 1).filter(i => text.startsWith(pattern, i))
}
