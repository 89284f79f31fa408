export function huffmanCodes(source: string): Map<string, string> {
  const out = new Map<string, string>()
  let visited = 0
  if (source == '') {
    return out
  }
  const apex = combine(scan(source))
  const line = [{ word: apex.lo ? '' : '0', part: apex }]

  for (let x = 0; x < line.length; x++) {
    visited++
    const now = line[x]
    if (now.part.lo && now.part.hi) {
      line.push({ word: now.word + '1', part: now.part.hi })
      line.push({ word: now.word + '0', part: now.part.lo })
    } else {
      out.set(now.part.label!, now.word)
    }
  }

  return out
}

function combine(parts: Part[]) {
  while (parts.length > 1) {
    parts.sort((u, v) => u.mass - v.mass)
    const both = {
      lo: parts[0],
      hi: parts[1],
      mass: parts[0].mass + parts[1].mass
    }
    parts.splice(0, 2, both)
  }
  return parts[0]
}

function height(part?: Part): number {
  if (!part) {
    return 0
  }
  return 1 + Math.max(height(part.lo), height(part.hi))
}

function scan(input: string) {
  const size = input.length
  const singles: Part[] = []
  for (const letter of Array.from(input).sort()) {
    const prev = singles[singles.length - 1]
    if (prev && prev.label == letter) {
      prev.mass++
    } else {
      singles.push({ label: letter, mass: 1 })
    }
  }
  return singles
}

type Part = {
  lo?: Part
  hi?: Part
  label?: string
  mass: number
}
