// status: wrong-answer
// en: Code 0 is taken for a missing entry, because 0 is falsy. It is the code of the NUL character.
// fr: Le code 0 est pris pour une entrée absente, car 0 vaut faux. C’est le code du caractère NUL.
const alphabet = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));

export function lzwEncode(text: string): number[] {
  const dictionary = new Map(alphabet.map((character, code) => [character, code]));
  const codes: number[] = [];
  let word = "";
  for (const character of text) {
    if (dictionary.get(word + character)) {
      word += character;
    } else {
      codes.push(dictionary.get(word) as number);
      dictionary.set(word + character, dictionary.size);
      word = character;
    }
  }
  if (word !== "") codes.push(dictionary.get(word) as number);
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
