// Mistakes that come with JavaScript. Of two that fit, the earlier one is told.
import { canonical, lengthOf, stringsIn } from "../../../base/values/measure.ts";
import type { Pitfall } from "../../runtime.ts";

const largestByte = 255;

function isSortedAsText(expected: unknown, actual: unknown): boolean {
  if (!Array.isArray(expected) || !expected.every((item) => typeof item === "number")) return false;
  const sorted = expected.toSorted();
  const pastNine = expected.some((item) => item > 9);
  return pastNine && [sorted, sorted.toReversed()].some((order) => canonical(order) === canonical(actual));
}

export const pitfalls: Pitfall[] = [
  {
    id: "returns-a-promise",
    returns: /^Promise$/,
    hint: {
      en: "The function returns a promise. Return the value itself, without async.",
      fr: "La fonction renvoie une promesse. Renvoyez la valeur elle-même, sans async.",
    },
  },
  {
    id: "returns-an-iterator",
    returns: /Generator|Iterator/,
    hint: {
      en: "The function returns an iterator. Collect its values, and return those.",
      fr: "La fonction renvoie un itérateur. Rassemblez ses valeurs, et renvoyez-les.",
    },
  },
  {
    id: "clue-sorted-as-text",
    explains: isSortedAsText,
    hint: {
      en: "Your numbers are the right ones, but in dictionary order, with 10 before 2. Without a comparison function, sort() orders numbers as strings.",
      fr: "Vos nombres sont les bons, mais dans l’ordre du dictionnaire, 10 avant 2. Sans fonction de comparaison, sort() trie les nombres comme des chaînes.",
    },
  },
  {
    id: "clue-long",
    holds: (args) => [...args, ...args.flat()].some((arg) => (lengthOf(arg) ?? 0) > largestByte),
    hint: {
      en: "It fails only on inputs longer than 255. Is a length or a position kept in something too small for it, such as a Uint8Array?",
      fr: "L’erreur n’apparaît que sur des entrées de longueur supérieure à 255. Une longueur ou une position est-elle rangée dans trop petit pour elle, un Uint8Array par exemple\u00a0?",
    },
  },
  {
    id: "clue-inherited-key",
    holds: (args) => stringsIn(args).some((text) => /constructor|toString|valueOf/.test(text)),
    growsLikely: true,
    hint: {
      en: "It fails only on inputs that contain a word such as valueOf or constructor. A plain object already has those keys; a Map does not.",
      fr: "L’erreur n’apparaît que si l’entrée contient un mot comme valueOf ou constructor. Un objet ordinaire possède déjà ces clés, pas une Map.",
    },
  },
];
