export function naiveSearch(text: string, pattern: string): number[] {
  const windows = Math.max(0, text.length - pattern.length + 1)
  return Array.from({ length: windows }, (_, i) => i).filter(i => text.startsWith(pattern, i))
}
