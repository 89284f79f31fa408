export function horspool(text: string, pattern: string): number[] {
  let reponse : number[] = []
  let i = 0
  while (i < text.length) {
      let mot = ""
      for (let j = 0; j < pattern.length; j++) {
        mot = mot + text[i + j]
      }
      if (mot == pattern) {
        reponse.push(i)
      }
      let lettre = mot[mot.length - 1]
      // a 2 b 1 sinon 3
      if (pattern.indexOf(lettre) == -1 || pattern.indexOf(lettre) == pattern.length - 1) {
        i = i + pattern.length
      }
      else {
      i = i + pattern.length - 1 - pattern.indexOf(lettre)
      }
  }
  return reponse
}
