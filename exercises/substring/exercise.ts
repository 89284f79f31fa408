import { defineExercise, defineFunction } from "motif-grader";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { awkwardCharacters, characters } from "../_shared/strings.ts";

type Args = [text: string, start: number, length: number];

const everyPiece = (text: string): Args[] =>
  Array.from({ length: text.length + 1 }).flatMap((_, start) =>
    [0, 1, 2, 3, 6].map((length): Args => [text, start, length]),
  );

const long = characters() + awkwardCharacters;

export default defineExercise({
  title: { en: "A piece of a text", fr: "Extraire un facteur" },
  rules: [
    noBuiltInSearch,
    {
      stringMethods: ["slice", "substring", "substr"],
      text: {
        en: "Build the result yourself: the string methods slice, substring and substr are not allowed here.",
        fr: "Construisez le résultat vous-même : les méthodes de chaîne slice, substring et substr sont interdites ici.",
      },
    },
  ],
  functions: {
    subString: defineFunction<Args>({
      params: ["text", "start", "length"],
      examples: [
        { args: ["abracadabra", 4, 3], returns: "cad" },
        { args: ["abracadabra", 8, 5], returns: "bra" },
        { args: ["abracadabra", 2, 0], returns: "" },
        { args: ["abracadabra", 11, 2], returns: "" },
      ],
      cases: [
        ...["", "a", "ab", "abcde", " a, "].flatMap(everyPiece),
        [long, 0, 260],
        [long, 257, 5],
        [long, 250, 257],
      ],
      accepts: (text, start, length) => start >= 0 && start <= text.length && length >= 0,
      simplify: (text, start, length) => [[text.slice(1), start - 1, length]],
    }),
  },
});
