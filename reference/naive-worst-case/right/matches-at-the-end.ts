function word(length: number): string {
  let letters = "y";
  while (letters.length < length) letters = "x" + letters;
  return letters;
}

export default function naiveWorstCase(n: number, m: number) {
  return { text: word(n), pattern: word(m) };
}
