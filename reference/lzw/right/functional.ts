const letters = [...Array(256).keys()].map((code) => String.fromCharCode(code));

export const lzwEncode = (text: string): number[] => {
  const table = new Map(letters.map((c, code) => [c, code]));
  const { word, out } = [...text].reduce(
    ({ word, out }, c) => (table.has(word + c) ? { word: word + c, out } : (table.set(word + c, table.size), { word: c, out: [...out, table.get(word)!] })),
    { word: "", out: [] as number[] },
  );
  return word ? [...out, table.get(word)!] : out;
};

export const lzwDecode = (codes: number[]): string =>
  codes.reduce(
    ({ words, previous, text }, code) => {
      const word = code < words.length ? words[code] : previous + previous[0];
      return { words: previous ? [...words, previous + word[0]] : words, previous: word, text: text + word };
    },
    { words: letters, previous: "", text: "" },
  ).text;
