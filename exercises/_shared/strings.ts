// Strings to build cases from. Nothing here depends on the teacher's seed.

/** Characters that break separators, sentinels, ASCII-only tables and truthiness tests. */
export const awkwardCharacters = "\0$#* \n07éÿ";

/** Every character from code `first` to 255. */
export function characters(first = 0): string {
  return String.fromCharCode(...Array.from({ length: 256 - first }, (_, index) => first + index));
}

/** Each of the 256 characters, in words short enough for a mask: none may serve as a separator or a placeholder. */
export const everyCharacterInWords: string[] = Array.from({ length: 9 }, (_, word) =>
  characters().slice(29 * word, 29 * word + 29),
);

/** Different characters that `==`, `localeCompare`, a change of case or a 7-bit code takes for the same. */
export const lookalikes: [string, string][] = [
  ["B", "b"],
  ["É", "é"],
  ["é", "e"],
  ["é", "i"],
  ["\x01", "\x02"],
  ["0", " "],
  ["\xa0", " "],
  ["\r", "\n"],
];

/** A Thue-Morse word and its complement: 128 letters each, with one hash modulo 2³² in every odd base. */
export const alwaysColliding: string[] = ["ab", "ba"].map((start) => {
  let word = start;
  while (word.length < 128) word = [...word].map((letter) => (letter === "a" ? "ab" : "ba")).join("");
  return word;
});

/** Every string over `alphabet` with a length from `shortest` to `longest`, shortest first. */
export function allStrings(alphabet: string, shortest: number, longest: number): string[] {
  const all: string[] = [];
  let layer = [""];
  for (let length = 0; length <= longest; length++) {
    if (length >= shortest) all.push(...layer);
    if (length < longest) layer = layer.flatMap((prefix) => [...alphabet].map((letter) => prefix + letter));
  }
  return all;
}

/** `unit` repeated and cut to `length`. */
export function cycle(unit: string, length: number): string {
  return unit.repeat(Math.ceil(length / unit.length)).slice(0, length);
}

/** The same random-looking text every time. With one `salt`, a shorter text is a prefix of a longer one. */
export function noise(alphabet: string, length: number, salt = 1): string {
  let state = salt * 7919;
  return Array.from({ length }, () => {
    state = (state * 48271) % 2147483647;
    return alphabet[(state >> 8) % alphabet.length];
  }).join("");
}

/** A shortest text that holds every word of that length over `alphabet`: a de Bruijn sequence. */
export function everyWord(alphabet: string, length: number): string {
  let text = alphabet[0].repeat(length);
  for (;;) {
    const tail = text.slice(text.length - length + 1);
    const next = [...alphabet].findLast((letter) => !text.includes(tail + letter));
    if (next === undefined) return text;
    text += next;
  }
}
