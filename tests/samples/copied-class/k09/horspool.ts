function przesuniecie(wzorzec: string, znak: string) {
  let k = wzorzec.length - 2
  while (k >= 0) {
    if (wzorzec[k] == znak) {
      return wzorzec.length - 1 - k
    }
    k = k - 1
  }
  return wzorzec.length
}

export function horspool(text: string, pattern: string): number[] {
  let wynik: number[] = []
  let dl = pattern.length
  let i = 0
  // nie wiem czemu za duzo porownan, wyniki sa dobre
  while (i < text.length - dl + 1) {
    let okno = text.slice(i, i + dl)
    if (okno == pattern) {
      wynik.push(i)
    }
    i = i + przesuniecie(pattern, okno[dl - 1])
  }
  return wynik
}
