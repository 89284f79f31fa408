const badChar = (p: string) =>
  new Map([...p.slice(0, -1)].map((c, i) => [c, p.length - 1 - i] as const))

export function horspool(text: string, pattern: string): number[] {
  const jumps = badChar(pattern)
  const hits: number[] = []
  for (let end = pattern.length; end <= text.length; end += jumps.get(text[end - 1]) ?? pattern.length) {
    if (text.endsWith(pattern, end)) hits.push(end - pattern.length)
  }
  return hits
}
