export function kmp(text: string, pattern: string): number[] {
  const borders = [0]

  const step = (k: number, c: string): number =>
    pattern[k] === c ? k + 1 : k === 0 ? 0 : step(borders[k - 1], c)

  // the table is just the pattern searched against its own tail
  Array.from(pattern.slice(1)).forEach((c, i) => borders.push(step(borders[i], c)))

  const hits: number[] = []
  Array.from(text).reduce((k, c, i) => {
    const next = step(k, c)
    if (next < pattern.length) return next
    hits.push(i + 1 - next)
    return borders[next - 1]
  }, 0)
  return hits
}
