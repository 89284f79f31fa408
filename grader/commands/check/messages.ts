import { defineMessages } from "../../base/language.ts";

export const checkMessages = defineMessages({
  en: {
    checkedAgain: (ids: string): string => `Checked again: ${ids}`,
    waiting: (time: string): string => `${time} · Save a file to check again. Ctrl-C stops.`,
    nothingToCheck: (where: string, example: string): string =>
      `found no answer to an exercise in ${where}. Name each file after its exercise, such as ${example}; "motif list" shows them all.`,
    pageWritten: (path: string): string => `Feedback page: ${path}`,
    holdsClass: (out: string): string => `${out} holds the results of a class. Choose another --out.`,
    foreignReport: (path: string): string =>
      `Motif did not write ${path}, and will not overwrite it. Move it, or name another file.`,
  },
  fr: {
    checkedAgain: (ids) => `Revérifié : ${ids}`,
    waiting: (time) => `${time} · Enregistrez un fichier pour revérifier. Ctrl-C pour arrêter.`,
    nothingToCheck: (where, example) =>
      `aucune réponse à un exercice dans ${where}. Donnez à chaque fichier le nom de son exercice, par exemple ${example} ; « motif list » les affiche tous.`,
    pageWritten: (path) => `Page de correction : ${path}`,
    holdsClass: (out) => `${out} contient les résultats d’une classe. Changez de --out.`,
    foreignReport: (path) =>
      `Motif n’a pas écrit ${path} et ne l’écrasera pas. Déplacez-le, ou indiquez un autre fichier.`,
  },
});
