export function naiveSearch(text: string, pattern: string): number[] {
  let answers: number[] = []
  let textArray = text.split("")
  let patternArray = pattern.split("")

  // go through every letter
  for (let x = 0; x < textArray.length; x++) {
    // only bother if the first letter is right
    if (textArray[x] == patternArray[0]) {
      let wrong = false
      for (let y = 1; y < patternArray.length; y++) {
        if (x + y >= textArray.length) {
          wrong = true // fell off the end
        }
        else if (textArray[x + y] != patternArray[y]) {
          wrong = true
        }
      }
      if (wrong == false) {
        answers.push(x)
      }
    }
  }
  return answers
}
