// What the two Huffman exercises share. The best total is the reference's, so nothing here builds a code.
import { Flaw, show } from "motif-grader";
import { awkwardCharacters, characters, noise } from "./strings.ts";

/** Each symbol with the length of its code. */
export type Lengths = [symbol: string, bits: number][];

export function weightOf(symbol: string, text: string): number {
  return text.split(symbol).length - 1;
}

export function totalBits(lengths: Lengths, text: string): number {
  return lengths.reduce((sum, [symbol, bits]) => sum + bits * weightOf(symbol, text), 0);
}

export function checkSymbols(actual: Lengths, text: string): Flaw | undefined {
  const symbols = actual.map(([symbol]) => symbol);
  const missing = [...text].find((symbol) => !symbols.includes(symbol));
  if (missing)
    return new Flaw("missing", { en: `${show(missing)} has no code.`, fr: `${show(missing)} n’a pas de code.` });
  const extra = symbols.find((symbol, index) => !text.includes(symbol) || symbols.indexOf(symbol) !== index);
  if (extra === undefined) return undefined;
  return new Flaw("extra", {
    en: `There is a code too many for ${show(extra)}: each character of the text has one, and no other does.`,
    fr: `Il y a un code de trop pour ${show(extra)} : chaque caractère du texte en a un, et aucun autre.`,
  });
}

export function checkOptimal(actual: Lengths, expected: Lengths, text: string): Flaw | undefined {
  const [bits, best] = [totalBits(actual, text), totalBits(expected, text)];
  if (bits <= best) return undefined;
  return new Flaw(`longer by ${bits - best}`, {
    en: `This code takes ${bits} bits for the text, and the best takes ${best}.`,
    fr: `Ce code demande ${bits} bits pour le texte, et le meilleur ${best}.`,
  });
}

export function withWeights(weights: number[], symbols = "abcdefghijklmnop"): string {
  return weights.map((weight, index) => symbols[index].repeat(weight)).join("");
}

// biome-ignore format: a row for each kind of trap.
const weightings = [
  [1], [3], [1, 1], [2, 1], [1, 1, 1], [1, 2, 4], [4, 2, 1], [1, 1, 1, 1], [1, 2, 3, 1], [2, 2, 3, 3], [3, 1, 1, 3],
  [1, 2, 10], [9, 10, 2], [5, 5, 6, 7], [3, 4, 5, 12, 100], [1, 1, 1, 1, 1], [1, 1, 1, 1, 1, 1, 1, 1],
  [15, 7, 6, 6, 5], [3, 2, 2, 2, 2, 1], [8, 1, 5, 1, 13, 3, 2], [257, 5, 9], [600, 2, 1, 1, 1, 2, 1],
];

export const huffmanCases: [string][] = [
  ...weightings.map((weights) => withWeights(weights)),
  ...["abracadabra", "mississippi", "aAa", "7007", "\0", "a a\n", " ", "\n \n", "00"],
  withWeights([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], awkwardCharacters),
  ...[1, 2, 3, 4].map((salt) => noise("abcdefghijklmnopqr", 20 + 8 * salt, salt)),
  "\0 $*0\0\0a# *\n7\n*ÿ7é0# $é\0b\0\n0",
  `${characters(216)}ÿÿÿÿÿé`,
].map((text) => [text]);
