const VERBOSE = false

export function horspool(source: string, query: string): number[] {
  const out: number[] = []
  if (source.length < query.length) {
    return out
  }
  let x = 0
  let rounds = 0
  const limit = source.length - query.length
  const moves = preprocess(query)

  do {
    let y = query.length
    rounds++
    while (y > 0) {
      if (source.charAt(x + y - 1) != query.charAt(y - 1)) {
        break
      }
      y--
    }
    let move = moves.get(
      source.charAt(x + query.length - 1)
    )
    if (move === undefined) {
      move = query.length
    }
    if (y == 0) {
      out.push(x)
    }
    if (VERBOSE) {
      console.log(rounds, x)
    }
    x += move
  } while (x <= limit)

  return out
}

function bigger(u: number, v: number): number {
  return u > v ? u : v
}

function preprocess(word: string) {
  let gap = word.length - 1
  const lookup = new Map<string, number>()
  for (const letter of word) {
    if (gap > 0) {
      lookup.set(letter, gap)
    }
    gap--
  }
  return lookup
}
