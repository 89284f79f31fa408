import { defineExercise, defineFunction, Flaw } from "motif-grader";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { type Input, type Lengths, worstCase } from "../_shared/worst-case.ts";

/** A window costs m comparisons exactly when only its last character can differ. */
function cheapWindow({ text, pattern }: Input): Flaw | undefined {
  const allButLast = pattern.slice(0, -1);
  const starts = Array.from({ length: text.length - pattern.length + 1 }, (_, start) => start);
  const start = starts.find((at) => !text.startsWith(allButLast, at));
  if (start === undefined) return undefined;
  return new Flaw(`window ${start} ${text[start] === pattern[0] ? "later" : "at once"}`, {
    en: `The window at position ${start} fails before the last character, so it takes fewer than ${pattern.length} comparisons.`,
    fr: `La fenêtre en position ${start} échoue avant le dernier caractère : elle demande moins de ${pattern.length} comparaisons.`,
  });
}

export default defineExercise({
  title: { en: "The worst case of naive search", fr: "Le pire cas de la recherche naïve" },
  buildsOn: ["naive-search"],
  rules: [noBuiltInSearch],
  functions: {
    naiveWorstCase: defineFunction<Lengths>({
      ...worstCase(cheapWindow),
      examples: [
        { args: [3, 1], returns: { text: "abc", pattern: "z" } },
        { args: [4, 4], returns: { text: "abcd", pattern: "abcz" } },
        { args: [101, 6], returns: { text: `${"a".repeat(100)}b`, pattern: "aaaaab" } },
      ],
    }),
  },
});
