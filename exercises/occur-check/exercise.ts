import { defineExercise, defineFunction, type Family, type Text } from "motif-grader";
import { nearMisses } from "../_shared/near-misses.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { allStrings, awkwardCharacters, characters, noise } from "../_shared/strings.ts";

type Args = [text: string, pattern: string, position: number];

const everywhere = (text: string, pattern: string): Args[] =>
  Array.from({ length: text.length + 1 }, (_, position) => [text, pattern, position]);

function family(label: Text, input: (size: number) => Args): Family<Args> {
  return { label, sizes: [32, 128, 320], input };
}

const longWord = noise("abcd", 260);

export default defineExercise({
  title: { en: "Does the pattern occur here?", fr: "Le motif apparaît-il ici ?" },
  rules: [
    noBuiltInSearch,
    {
      stringMethods: ["startsWith", "endsWith", "slice", "substring", "substr"],
      text: {
        en: "Compare the characters one by one: the string methods startsWith, endsWith, slice, substring and substr are not allowed here.",
        fr: "Comparez les caractères un à un : les méthodes de chaîne startsWith, endsWith, slice, substring et substr sont interdites ici.",
      },
    },
  ],
  functions: {
    occurCheck: defineFunction<Args>({
      params: ["text", "pattern", "position"],
      replay: "windows",
      examples: [
        { args: ["abracadabra", "ra", 2], returns: true },
        { args: ["abracadabra", "bri", 1], returns: false },
        { args: ["abracadabra", "ra", 9], returns: true },
        { args: ["abracadabra", "rac", 9], returns: false },
        { args: ["annale annuelle", "annale", 0], returns: true },
        { args: ["annale annuelle", "annale", 7], returns: false },
      ],
      cases: [
        ...["", "a", "b", "aaa", "abab", "baaba"].flatMap((text) =>
          allStrings("ab", 0, 2).flatMap((rest) => everywhere(text, `a${rest}`)),
        ),
        ...nearMisses.map(([text, pattern]): Args => [`b${text}`, pattern, 1]),
        ...[...awkwardCharacters].map((odd): Args => [`${odd}${odd}a${odd}`, `${odd}a${odd}`, 1]),
        [`${characters()}ab`, "ÿab", 255],
        [`${characters()}ab`, "b", 257],
        [`${characters()}ab`, "\0", 256],
        [`z${longWord}`, longWord, 1],
      ],
      accepts: (text, pattern, position) => pattern !== "" && position >= 0 && position <= text.length,
      simplify: (text, pattern, position) => [
        [text.slice(position), pattern, 0],
        [text.slice(1), pattern, position - 1],
        [text, pattern.slice(1), position + 1],
        [text.slice(0, -1), pattern.slice(0, -1), position],
      ],
      slips: [
        {
          id: "opposite",
          value: (right: boolean) => !right,
          hint: {
            en: "Your answer is always the opposite of the right one. Return true when the pattern does occur.",
            fr: "Votre réponse est toujours l’inverse de la bonne. Renvoyez true quand le motif apparaît.",
          },
        },
        {
          id: "nothing-for-true",
          value: (right: boolean) => (right ? undefined : false),
          hint: {
            en: "When every character agrees, your function ends without returning anything.",
            fr: "Quand tous les caractères correspondent, votre fonction se termine sans rien renvoyer.",
          },
        },
      ],
      cost: {
        comparisons: true,
        families: [
          family(
            {
              en: "a text of a’s; the pattern is 4 a’s, tried at the end",
              fr: "un texte de a ; le motif, formé de 4 a, est essayé à la fin",
            },
            (n) => ["a".repeat(n), "aaaa", n - 4],
          ),
          family(
            {
              en: "a text of a’s; the pattern is aaab, tried in the middle",
              fr: "un texte de a ; le motif aaab est essayé au milieu",
            },
            (n) => ["a".repeat(n), "aaab", n >> 1],
          ),
          family(
            {
              en: "a text of a’s; the pattern is as long as the text",
              fr: "un texte de a ; le motif est aussi long que le texte",
            },
            (n) => ["a".repeat(n), "a".repeat(n), 0],
          ),
        ],
      },
    }),
  },
});
