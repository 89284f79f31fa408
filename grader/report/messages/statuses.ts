import { defineMessages, type Language } from "../../base/language.ts";
import type { ExerciseResult, Status } from "../../judge/result.ts";

export const statusLabels = defineMessages<Record<Status, string>>({
  en: {
    passed: "Passed",
    "wrong-answer": "Wrong answer",
    "over-budget": "Over budget",
    "rule-violation": "Breaks a rule",
    "runtime-error": "Runtime error",
    "limit-exceeded": "Limit exceeded",
    "compile-error": "Does not compile",
    "not-attempted": "Not attempted",
    missing: "No file",
    "grader-error": "Not graded",
  },
  fr: {
    passed: "Réussi",
    "wrong-answer": "Réponse fausse",
    "over-budget": "Trop coûteux",
    "rule-violation": "Règle enfreinte",
    "runtime-error": "Erreur d’exécution",
    "limit-exceeded": "Limite dépassée",
    "compile-error": "Ne compile pas",
    "not-attempted": "Non commencé",
    missing: "Aucun fichier",
    "grader-error": "Non corrigé",
  },
});

const notThisAlgorithm = { en: "Not this algorithm", fr: "Pas cet algorithme" };

export type Labelled = Pick<ExerciseResult, "status" | "overBudgetReason">;

export function labelOf({ status, overBudgetReason }: Labelled, language: Language): string {
  return overBudgetReason === "not-this-algorithm" ? notThisAlgorithm[language] : statusLabels[language][status];
}
