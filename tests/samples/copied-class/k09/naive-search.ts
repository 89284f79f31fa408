export function naiveSearch(text: string, pattern: string): number[] {
  let wynik: number[] = []
  let i = 0
  let j = 0
  while (i < text.length) {
    if (text[i] == pattern[j]) {
      i = i + 1
      j = j + 1
      if (j == pattern.length) {
        wynik.push(i - j)
        j = 0
      }
    }
    else {
      i = i - j + 1
      j = 0
    }
  }
  return wynik
}
