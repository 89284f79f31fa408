import { defineExercise } from "motif-grader";
import { periodic, skippingSearch } from "../../common/boyer-moore.ts";
import { allMatch, failsAtEnd, failsAtStart } from "../../common/families.ts";
import { noBuiltInSearch } from "../../common/rules.ts";

// The reference makes n comparisons on each of these, and the contract allows 2n.
const linear = [allMatch(32), periodic, failsAtStart(32), failsAtEnd(32)].map((family) => ({
  ...family,
  tolerance: { comparisons: 2.25 },
}));

export default defineExercise({
  title: { en: "Turbo Boyer-Moore", fr: "Turbo Boyer-Moore" },
  buildsOn: ["boyer-moore-galil"],
  rules: [noBuiltInSearch],
  functions: { turboBoyerMoore: skippingSearch(linear) },
});
