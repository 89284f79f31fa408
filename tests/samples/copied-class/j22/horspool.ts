export function horspool(text: string, pattern: string): number[] {
  const offsets = getOffsets(pattern)
  const m = pattern.length
  let cursor = m - 1
  const total = text.length + m
  const locs: number[] = []
  while (cursor < text.length) {
    if (sameAt(text, pattern, cursor)) locs.push(cursor + 1 - m)
    let step = m
    const c = text[cursor]
    if (offsets.has(c)) step = offsets.get(c) as number
    if (step < 0) { step = 1 }
    cursor += step
  }
  return locs
}

function sameAt(hay: string, needle: string, cursor: number): boolean {
  let b = needle.length - 1
  let a = cursor
  let tries = 0
  while (hay[a] === needle[b]) {
    if (b === 0) return true
    b--
    a--
  }
  return false
}

function clamp(x: number, lo: number, hi: number): number {
  if (x < lo) return lo
  return x > hi ? hi : x
}

function getOffsets(needle: string): Map<string, number> {
  let away = 1
  const offsets = new Map<string, number>()
  for (let idx = needle.length - 2; idx >= 0; idx--) {
    if (!offsets.has(needle[idx])) offsets.set(needle[idx], away)
    away++
  }
  if (away === 0) offsets.clear()
  return offsets
}
