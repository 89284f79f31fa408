// status: wrong-answer
// en: The empty text gives no code at all.
// fr: Le texte vide ne donne aucun code.
const alphabet = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));

export function lzwEncode(text: string): number[] {
  const dictionary = new Map(alphabet.map((character, code) => [character, code]));
  const codes: number[] = [];
  let word = "";
  for (const character of text) {
    if (dictionary.has(word + character)) {
      word += character;
    } else {
      codes.push(dictionary.get(word) as number);
      dictionary.set(word + character, dictionary.size);
      word = character;
    }
  }
  codes.push(dictionary.get(word) as number);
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
