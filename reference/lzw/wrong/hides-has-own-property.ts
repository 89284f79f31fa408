// en: A plain object drops the key __proto__, and the word hasOwnProperty hides the method of that name. Use a Map.
// fr: Un objet ordinaire ignore la clé __proto__, et le mot hasOwnProperty masque la méthode du même nom. Utilisez une Map.
const alphabet = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));

export function lzwEncode(text: string): number[] {
  const dictionary = Object.fromEntries(alphabet.map((character, code) => [character, code]));
  let size = 256;
  const codes: number[] = [];
  let word = "";
  for (const character of text) {
    if (dictionary.hasOwnProperty(word + character)) {
      word += character;
    } else {
      codes.push(dictionary[word]);
      dictionary[word + character] = size++;
      word = character;
    }
  }
  if (word !== "") codes.push(dictionary[word]);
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
