export function horspool(text: string, pattern: string): number[] {
  let answers: number[] = []
  let letters: string[] = []
  let amounts: number[] = []

  // make the table (two lists that line up)
  for (let x = 0; x < pattern.length - 1; x++) {
    if (letters.includes(pattern[x]) == false) {
      letters.push(pattern[x])
      amounts.push(pattern.length - x - 1)
    }
  }

  // works on the example but some tests fail, not sure why
  let x = 0
  while (x + pattern.length - 1 < text.length) {
    let wrong = false
    for (let y = 0; y < pattern.length && wrong == false; y++) {
      if (text[x + y] != pattern[y]) {
        wrong = true
      }
    }
    if (wrong == false) {
      answers.push(x)
    }
    let move = pattern.length
    for (let z = 0; z < letters.length; z++) {
      if (letters[z] == text[x + pattern.length - 1]) {
        move = amounts[z]
      }
    }
    x = x + move
  }
  return answers
}
