export function kmp(text: string, pattern: string): number[] {
  const borders = [0]

  // the same transition builds the table and runs the search
  const step = (q: number, c: string): number =>
    pattern[q] === c ? q + 1 : q === 0 ? 0 : step(borders[q - 1], c)

  for (const c of pattern.slice(1)) borders.push(step(borders[borders.length - 1], c))

  let state = 0
  return [...text].flatMap((c, i) => {
    state = step(state, c)
    if (state < pattern.length) return []
    state = borders[state - 1]
    return [i + 1 - pattern.length]
  })
}
