import { defineMessages } from "../../base/language.ts";

export const commandMessages = defineMessages({
  en: {
    unknownExercise: (id: string, close: string[]): string =>
      `the course has no exercise "${id}". ${close.length > 0 ? `Did you mean ${close.join(", ")}? ` : ""}"motif list" shows them all.`,
    nothingToCheck: (where: string, example: string): string =>
      `found no answer to an exercise in ${where}. Name each file after its exercise, such as ${example}; "motif list" shows them all.`,
    pageWritten: (path: string): string => `Feedback page: ${path}`,
    holdsClass: (out: string): string => `${out} holds the results of a class. Choose another --out.`,
    foreignReport: (path: string): string =>
      `Motif did not write ${path}, and will not overwrite it. Move it, or name another file.`,
  },
  fr: {
    unknownExercise: (id, close) =>
      `le cours n’a pas d’exercice « ${id} ». ${close.length > 0 ? `Vouliez-vous dire ${close.join(", ")} ? ` : ""}« motif list » les affiche tous.`,
    nothingToCheck: (where, example) =>
      `aucune réponse à un exercice dans ${where}. Donnez à chaque fichier le nom de son exercice, par exemple ${example} ; « motif list » les affiche tous.`,
    pageWritten: (path) => `Page de correction : ${path}`,
    holdsClass: (out) => `${out} contient les résultats d’une classe. Changez de --out.`,
    foreignReport: (path) =>
      `Motif n’a pas écrit ${path} et ne l’écrasera pas. Déplacez-le, ou indiquez un autre fichier.`,
  },
});
