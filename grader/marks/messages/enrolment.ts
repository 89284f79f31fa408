// Submissions and their roster rows.
import { defineMessages } from "../../base/language.ts";

export const enrolmentMessages = defineMessages({
  en: {
    nobodyMatches: (file: string, submission: string, row: string) =>
      `No submission belongs to anyone in ${file}: the first is ${submission}, and the first row is ${row}. Is it the roster of another assignment?`,
    notOnRoster: (names: string) => `Graded, but matched to no roster row, so not in the file to upload: ${names}.`,
    doubtfulRows: (names: string) =>
      `These roster rows cannot be tied to a single submission, and get no mark: ${names}. Name the folders by id.`,
    sentButAbsent: (names: string) => `The worksheet says that they submitted, but the download has nothing: ${names}.`,
    drafts: (names: string) => `Graded from a draft that was never submitted: ${names}.`,
    locked: (platform: string, names: string) =>
      `${platform} will skip these marks, which are locked in its gradebook: ${names}.`,
    excused: (platform: string, names: string) =>
      `Excused in ${platform}, so left out of the file to upload: ${names}.`,
  },
  fr: {
    nobodyMatches: (file, submission, row) =>
      `Aucun travail ne correspond à une ligne de ${file} : le premier est ${submission}, et la première ligne ${row}. Est-ce la liste d’un autre devoir ?`,
    notOnRoster: (names) =>
      `Travaux corrigés, mais sans ligne dans la liste, donc absents du fichier à déposer : ${names}.`,
    doubtfulRows: (names) =>
      `Ces lignes de la liste ne correspondent pas à un travail unique et restent sans note : ${names}. Nommez les dossiers par id.`,
    sentButAbsent: (names) => `Travaux remis d’après le formulaire, mais absents du téléchargement : ${names}.`,
    drafts: (names) => `Brouillons corrigés bien que jamais remis : ${names}.`,
    locked: (platform, names) => `${platform} ignorera ces notes, verrouillées dans son carnet : ${names}.`,
    excused: (platform, names) => `Dispensés dans ${platform}, donc absents du fichier à déposer : ${names}.`,
  },
});
