import { defineExercise } from "motif-grader";
import { failsInMiddle, skippingSearch } from "../../common/boyer-moore.ts";
import { failsAtEnd, failsAtStart } from "../../common/families.ts";
import { noBuiltInSearch } from "../../common/rules.ts";

export default defineExercise({
  title: { en: "Boyer-Moore search", fr: "Recherche de Boyer-Moore" },
  buildsOn: ["boyer-moore-simple", "good-suffix-table"],
  rules: [noBuiltInSearch],
  functions: { boyerMoore: skippingSearch([failsAtStart(32), failsAtEnd(32), failsInMiddle(33)]) },
});
