import { defineExercise, defineFunction, Flaw } from "motif-grader";
import { noBuiltInSearch } from "../_shared/rules.ts";
import { type Input, type Lengths, worstCase } from "../_shared/worst-case.ts";

/** Every window must cost m comparisons, and every shift before the last window must be 1. */
function saving({ text, pattern }: Input): Flaw | undefined {
  const m = pattern.length;
  for (let start = 0; start + m <= text.length; start++) {
    if (!text.startsWith(pattern.slice(1), start + 1)) {
      return new Flaw(`window ${start}`, {
        en: `The window at position ${start} fails before its first character, so it takes fewer than ${m} comparisons.`,
        fr: `La fenêtre en position ${start} échoue avant son premier caractère : elle demande moins de ${m} comparaisons.`,
      });
    }
    if (m > 1 && start + m < text.length && pattern[m - 2] !== pattern[m - 1]) {
      return new Flaw("shift", {
        en: `From position ${start} the window moves by more than 1, so some windows are never tried.`,
        fr: `Depuis la position ${start}, la fenêtre avance de plus de 1 : certaines fenêtres ne sont jamais essayées.`,
      });
    }
  }
  return undefined;
}

export default defineExercise({
  title: { en: "The worst case of Horspool’s search", fr: "Le pire cas de la recherche de Horspool" },
  buildsOn: ["naive-worst-case", "horspool"],
  rules: [noBuiltInSearch],
  functions: {
    horspoolWorstCase: defineFunction<Lengths>({
      ...worstCase(saving),
      examples: [
        { args: [3, 1], returns: { text: "abc", pattern: "z" } },
        { args: [4, 4], returns: { text: "abcd", pattern: "zbcd" } },
      ],
    }),
  },
});
