export function huffmanCodes(text: string): Map<string, string> {
  let answers = new Map()
  let letters: any[] = []

  // count them up
  for (let x = 0; x < text.length; x++) {
    let seen = false
    for (let y = 0; y < letters.length; y++) {
      if (letters[y].letter == text[x]) {
        letters[y].amount++
        seen = true
      }
    }
    if (seen == false) {
      letters.push({ letter: text[x], amount: 1 })
    }
  }

  // biggest first
  letters.sort(function (a, b) { return b.amount - a.amount })

  // goes 0, 10, 110 etc like in the picture
  let ones = ""
  for (let x = 0; x < letters.length; x++) {
    if (x == letters.length - 1 && x != 0) {
      answers.set(letters[x].letter, ones)
    }
    else {
      answers.set(letters[x].letter, ones + "0")
    }
    ones = ones + "1"
  }
  return answers
}
