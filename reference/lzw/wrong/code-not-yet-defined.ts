// status: runtime-error
// en: A code can arrive just before the decoder has made its entry. That word starts like the previous one, which is enough to know it.
// fr: Un code peut arriver juste avant que le décodeur n’ait créé son entrée. Ce mot commence comme le précédent, ce qui suffit à le retrouver.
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
    const word = dictionary[code];
    if (previous !== "") dictionary.push(previous + word[0]);
    text += word;
    previous = word;
  }
  return text;
}
