import { defineMessages } from "../../base/language.ts";

export const commandMessages = defineMessages({
  en: {
    unknownExercise: (id: string, close: string[]): string =>
      `the course has no exercise "${id}". ${close.length > 0 ? `Did you mean ${close.join(", ")}? ` : ""}"motif list" shows them all.`,
    diskFull: (folder: string) =>
      `No space is left to write in ${folder}. Finished work is saved: free some space and run the same command again.`,
    cannotWrite: (path: string, code: string) =>
      `Cannot write ${path} (${code}). Close it if it is open in another program, or choose another --out.`,
    folderInUse: (folder: string) =>
      `Another run of Motif is using ${folder}. Wait for it to finish, or choose another --out.`,
    foreignFile: (path: string) =>
      `Motif did not write ${path}, and will not overwrite it. Move it, or choose another --out.`,
    setAside: (path: string, keptAs: string) =>
      `${path} had been edited: your version is now ${keptAs}. Only manual marks survive a regrade.`,
    pageWritten: (path: string): string => `Page: ${path}`,
    writeFailed: (path: string, cause: string): string => `cannot write ${path}: ${cause}`,
  },
  fr: {
    unknownExercise: (id, close) =>
      `le cours n’a pas d’exercice « ${id} ». ${close.length > 0 ? `Vouliez-vous dire ${close.join(", ")} ? ` : ""}« motif list » les affiche tous.`,
    diskFull: (folder) =>
      `Plus de place pour écrire dans ${folder}. Le travail terminé est conservé : libérez de l’espace et relancez la même commande.`,
    cannotWrite: (path, code) =>
      `Impossible d’écrire ${path} (${code}). Fermez-le s’il est ouvert dans un autre programme, ou changez de --out.`,
    folderInUse: (folder) => `Une autre exécution de Motif utilise ${folder}. Attendez sa fin, ou changez de --out.`,
    foreignFile: (path) => `Motif n’a pas écrit ${path} et ne l’écrasera pas. Déplacez-le, ou changez de --out.`,
    setAside: (path, keptAs) =>
      `${path} avait été modifié : votre version s’appelle désormais ${keptAs}. Seules les notes manuelles survivent à une recorrection.`,
    pageWritten: (path) => `Page\u00a0: ${path}`,
    writeFailed: (path, cause) => `impossible d’écrire ${path} : ${cause}`,
  },
});
