import { defineExercise, defineFunction } from "motif-grader";
import { integerPerCharacter } from "../_shared/numbers.ts";
import { linearInPattern, ofPattern } from "../_shared/patterns.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

export default defineExercise({
  title: { en: "Failure function", fr: "Fonction d’échec" },
  rules: [noBuiltInSearch],
  functions: {
    failureFunction: defineFunction<[string]>({
      ...ofPattern(),
      answer: integerPerCharacter,
      examples: [
        { args: ["abababba"], returns: [0, 0, 1, 2, 3, 4, 0, 1] },
        { args: ["abcxabcde"], returns: [0, 0, 0, 0, 1, 2, 3, 0, 0] },
      ],
      cost: linearInPattern,
      slips: [
        {
          id: "sentinel-first",
          value: (right: number[]) => [-1, ...right],
          hint: {
            en: "Your table starts with a −1 and is indexed by prefix length. Here entry i is about pattern[0..i], and there are exactly m entries.",
            fr: "Votre table commence par −1 et est indexée par la longueur du préfixe. Ici, la case i concerne pattern[0..i], et il y a exactement m cases.",
          },
        },
        {
          id: "shifted-right",
          value: (right: number[]) => [-1, ...right.slice(0, -1)],
          hint: {
            en: "Your entries are one place too far right, behind a −1. Entry i is about the prefix that includes pattern[i].",
            fr: "Vos valeurs sont décalées d’une case vers la droite, derrière un −1. La case i concerne le préfixe qui inclut pattern[i].",
          },
        },
        {
          id: "indexed-by-length",
          value: (right: number[]) => [0, ...right],
          hint: {
            en: "Your table has an entry for the empty prefix. Here entry i is about pattern[0..i], and there are exactly m entries.",
            fr: "Votre table a une case pour le préfixe vide. Ici, la case i concerne pattern[0..i], et il y a exactement m cases.",
          },
        },
        {
          id: "last-index",
          value: (right: number[]) => right.map((length) => length - 1),
          hint: {
            en: "You give the index where each border ends. Give its length.",
            fr: "Vous donnez l’indice où finit chaque bord. Il faut sa longueur.",
          },
        },
      ],
    }),
  },
});
