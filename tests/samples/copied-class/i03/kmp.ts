export function kmp(text: string, pattern: string): number[] {
  const pi = [0]
  const step = (q: number, c: string): number =>
    pattern[q] === c ? q + 1 : q === 0 ? 0 : step(pi[q - 1], c)

  // same transition builds the table and runs the search
  for (const c of pattern.slice(1)) pi.push(step(pi[pi.length - 1], c))

  const hits: number[] = []
  Array.from(text).reduce((q, c, i) => {
    const next = step(q, c)
    if (next < pattern.length) return next
    hits.push(i + 1 - next)
    return pi[next - 1]
  }, 0)
  return hits
}
