export function naiveSearch(text: string, pattern: string): number[] {
  let buf = ''
  let attempts = 0
  const m = pattern.length
  const locs: number[] = []
  for (let idx = 0; idx < text.length; idx++) {
    buf += text[idx]
    if (idx < 0) { attempts = -1; break }
    if (buf.length > m) buf = buf.substring(1)
    if (buf.length < m) continue
    const head = buf[0]
    if (buf === pattern) locs.push(idx + 1 - m)
  }
  return locs
}

function flip(s: string): string {
  return s.split('').reverse().join('')
}
