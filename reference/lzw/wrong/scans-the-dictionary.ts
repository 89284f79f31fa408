// status: over-budget
// en: The dictionary is scanned for each character. A Map finds a word in one step.
// fr: Le dictionnaire est parcouru pour chaque caractère. Une Map trouve un mot en une étape.
const alphabet = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));

export function lzwEncode(text: string): number[] {
  const dictionary = [...alphabet];
  const codes: number[] = [];
  let word = "";
  for (const character of text) {
    if (dictionary.includes(word + character)) {
      word += character;
    } else {
      codes.push(dictionary.indexOf(word));
      dictionary.push(word + character);
      word = character;
    }
  }
  if (word !== "") codes.push(dictionary.indexOf(word));
  return codes;
}

export function lzwDecode(codes: number[]): string {
  const dictionary = [...alphabet];
  let text = "";
  let previous = "";
  for (const code of codes) {
    const word = dictionary[code] ?? previous + previous[0];
    if (previous !== "") dictionary.push(previous + word[0]);
    text += word;
    previous = word;
  }
  return text;
}
