export function horspool(text: string, pattern: string): number[] {
  const m = pattern.length
  // later entries win, so we get the rightmost occurrence for free
  const d = new Map([...pattern.slice(0, -1)].map((c, i) => [c, m - 1 - i] as const))

  const go = (at: number, hits: number[]): number[] =>
    at + m > text.length
      ? hits
      : go(at + (d.get(text[at + m - 1]) ?? m), text.startsWith(pattern, at) ? [...hits, at] : hits)

  return go(0, [])
}
