import { defineExercise, defineFunction } from "motif-grader";
import { nearMisses } from "../_shared/near-misses.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { simplifySearch } from "../_shared/search.ts";
import { type SearchArgs, searchCases, searchExamples } from "../_shared/search-cases.ts";
import { awkwardCharacters } from "../_shared/strings.ts";

/** The only occurrence starts inside a partial match, or the pattern's letters are there but apart. */
const falseStarts: SearchArgs[] = [
  ["ab", "a"],
  ["aaab", "aab"],
  ["ababac", "abac"],
  ["abcabcabdc", "abcabd"],
  ["aabaabaaab", "aabaaa"],
  ["acb", "ab"],
  ["abbc", "abc"],
  ["bca", "ab"],
];

export default defineExercise({
  title: { en: "Is the pattern in the text?", fr: "Le motif est-il dans le texte ?" },
  buildsOn: ["occur-check"],
  rules: [noBuiltInSearch],
  functions: {
    naiveContains: defineFunction<SearchArgs>({
      params: ["text", "pattern"],
      replay: "windows",
      examples: searchExamples.map(({ args, returns }) => ({ args, returns: returns.length > 0 })),
      cases: [
        ...falseStarts,
        ...searchCases,
        ...nearMisses,
        ...[...awkwardCharacters].map((odd): SearchArgs => [`a${odd}`, odd]),
      ],
      accepts: (_text, pattern) => pattern !== "",
      simplify: simplifySearch,
      slips: [
        {
          id: "swapped-arguments",
          args: (text, pattern) => (text === "" ? undefined : [pattern, text]),
          hint: {
            en: "You look for the text in the pattern. The text is the first argument.",
            fr: "Vous cherchez le texte dans le motif. Le texte est le premier argument.",
          },
        },
        {
          id: "nothing-for-false",
          value: (right: boolean) => right || undefined,
          hint: {
            en: "When there is no occurrence, your function ends without returning anything. Return false.",
            fr: "En l’absence d’occurrence, votre fonction se termine sans rien renvoyer. Renvoyez false.",
          },
        },
      ],
    }),
  },
});
