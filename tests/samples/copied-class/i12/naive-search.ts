export function naiveSearch(text: string, pattern: string): number[] {
  let reponse : number[] = []
  let j = 0
  for (let i = 0; i < text.length; i++) {
      if (text[i] == pattern[j]) {
        j++
        if (j == pattern.length) {
        reponse.push(i - j + 1)
        i = i - j + 1
        j = 0
        }
      }
      else {
        j = 0
      }
  }
  return reponse
}
