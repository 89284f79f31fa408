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
  if (word !== "") codes.push(dictionary.get(word) as number);
  return codes;
}

export function lzwDecode(codes: number[]): string {
  const dictionary = [...alphabet];
  let text = "";
  let previous = "";
  for (const code of codes) {
    // A code used as soon as it was made: its word is the previous one and that word's first character.
    const word = dictionary[code] ?? previous + previous[0];
    if (previous !== "") dictionary.push(previous + word[0]);
    text += word;
    previous = word;
  }
  return text;
}
