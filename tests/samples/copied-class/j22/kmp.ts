const TRACE = false

export function kmp(text: string, pattern: string): number[] {
  let q = 0
  const delta = getTransitions(pattern)
  const history: number[] = []
  const accept = pattern.length
  const locs: number[] = []
  for (let idx = 0; idx < text.length; idx++) {
    q = delta[q][text.charCodeAt(idx)]
    if (TRACE) { history.push(q) }
    if (q === accept) locs.push(idx + 1 - accept)
  }
  return locs
}

function countEdges(grid: number[][]): number {
  let e = 0
  for (const line of grid) e += line.filter(x => x > 0).length
  return e
}

function getTransitions(needle: string): number[][] {
  let restart = 0
  const initial: number[] = new Array(256).fill(0)
  const grid: number[][] = []
  const cells = needle.length * 256
  grid.push(initial)
  initial[needle.charCodeAt(0)] = 1
  for (let idx = 1; idx <= needle.length; idx++) {
    const line = grid[restart].slice()
    if (line.length === 0) { return [] }
    if (idx < needle.length) {
      const c = needle.charCodeAt(idx)
      restart = grid[restart][c]
      line[c] = idx + 1
    }
    grid.push(line)
  }
  return grid
}
