import { type Answer, defineExercise, defineFunction, Flaw, show } from "motif-grader";
import { arePatterns, nestedCases, sameLengthCases } from "../_shared/many-patterns.ts";
import { noBuiltInSearch } from "../_shared/rules.ts";

const links: Answer<[string[]], Map<unknown, unknown>> = {
  read(returned) {
    if (typeof returned !== "object" || returned === null) {
      return new Flaw("not-a-table", {
        en: "A Map from prefixes to prefixes is expected.",
        fr: "Une Map de préfixes vers des préfixes est attendue.",
      });
    }
    return returned instanceof Map ? returned : new Map(Object.entries(returned));
  },
  check(actual, expected) {
    const wrong = [...expected.keys(), ...actual.keys()].filter(
      (key) => !expected.has(key) || actual.get(key) !== expected.get(key),
    );
    if (wrong.length === 0) return undefined;
    const [key, given, wanted] = [wrong[0], actual.get(wrong[0]), expected.get(wrong[0])].map(show);
    if (!expected.has(wrong[0])) {
      return new Flaw("extra", {
        en: `${key} is not a non-empty prefix of a pattern.`,
        fr: `${key} n’est pas un préfixe non vide d’un motif.`,
      });
    }
    return new Flaw("link", {
      en: `${key} links to ${given} instead of ${wanted}.`,
      fr: `${key} est relié à ${given} au lieu de ${wanted}.`,
    });
  },
};

export default defineExercise({
  title: { en: "The failure links of Aho-Corasick", fr: "Les liens d’échec d’Aho-Corasick" },
  buildsOn: ["failure-function"],
  rules: [noBuiltInSearch],
  functions: {
    failureLinks: defineFunction<[string[]]>({
      params: ["patterns"],
      answer: links,
      examples: [
        { args: [["he", "she", "hers"]], returns: { h: "", he: "", her: "", hers: "s", s: "", sh: "h", she: "he" } },
      ],
      cases: [
        ...[...sameLengthCases, ...nestedCases]
          .filter(([text]) => text.length < 99)
          .map(([, patterns]): [string[]] => [patterns]),
        [["xvalueOf", "xtoString"]],
        [[",:;|-_", ":;", ";|,", "-"]],
        [["a".repeat(258)]],
      ],
      accepts: (patterns) => arePatterns(patterns),
    }),
  },
});
