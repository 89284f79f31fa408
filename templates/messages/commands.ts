import { defineMessages } from "../../grader/language.ts";

export const commandMessages = defineMessages({
  en: {
    unknownExercise: (id: string, close: string[]): string =>
      `the course has no exercise "${id}". ${close.length > 0 ? `Did you mean ${close.join(", ")}? ` : ""}"motif list" shows them all.`,
    nothingToCheck: (where: string, example: string): string =>
      `found no answer to an exercise in ${where}. Name each file after its exercise, such as ${example}; "motif list" shows them all.`,
    pageWritten: (path: string): string => `Feedback page: ${path}`,
  },
  fr: {
    unknownExercise: (id, close) =>
      `le cours n’a pas d’exercice « ${id} ». ${close.length > 0 ? `Vouliez-vous dire ${close.join(", ")} ? ` : ""}« motif list » les affiche tous.`,
    nothingToCheck: (where, example) =>
      `aucune réponse à un exercice dans ${where}. Donnez à chaque fichier le nom de son exercice, par exemple ${example} ; « motif list » les affiche tous.`,
    pageWritten: (path) => `Page de correction : ${path}`,
  },
});
