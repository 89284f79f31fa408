export function kmp(source: string, query: string): number[] {
  let x = 0
  let state = 0
  let longest = 0
  const links = preprocess(query)
  const out: number[] = []

  for (const letter of source) {
    state = transition(query, links, state, letter)
    x++
    if (state > longest) {
      longest = state
    }
    if (state == query.length) {
      out.push(x - state)
    }
  }

  return out
}

function transition(
  word: string,
  links: number[],
  q: number,
  letter: string
) {
  while (true) {
    if (q < word.length && word.charAt(q) == letter) {
      return q + 1
    }
    if (q == 0) {
      return 0
    }
    q = links[q]
  }
}

function showLinks(links: number[]): string {
  return '[' + links.join(', ') + ']'
}

function preprocess(word: string) {
  const links = [0, 0]
  const total = word.length + 1
  for (let y = 2; y <= word.length; y++) {
    links[y] = transition(
      word,
      links,
      links[y - 1],
      word.charAt(y - 1)
    )
  }
  return links
}
