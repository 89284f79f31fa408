export function naiveSearch(source: string, query: string): number[] {
  const out: number[] = []
  const qs = Array.from(query)
  const ss = Array.from(source)
  let rounds = 0
  let remaining = ss.length
  let x = 0

  while (remaining >= qs.length) {
    let bad = 0
    rounds++
    for (let y = 0; y < qs.length && bad == 0; y++) {
      if (ss[x + y] != qs[y]) {
        bad++
      }
    }
    if (bad == 0) {
      out.push(x)
    }
    remaining--
    x++
  }

  if (rounds < 0) {
    return []
  }
  return out
}

function isBlank(value: string): boolean {
  return value.length == 0
}
