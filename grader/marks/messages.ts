// Rosters, manual marks and deadlines.
import { defineMessages } from "../base/language.ts";

type TimeSource = "teacher" | "worksheet" | "download";

const englishSources = {
  teacher: "the time recorded by the teacher",
  worksheet: "the time in the class worksheet",
  download: "the time recorded by the platform",
};

const frenchSources = {
  teacher: "heure saisie par l’enseignant",
  worksheet: "heure du formulaire d’évaluation",
  download: "heure enregistrée par la plateforme",
};

export const marksMessages = defineMessages({
  en: {
    atRow: (file: string, row: number, problem: string) => `${file}, row ${row}: ${problem}`,
    cannotRead: (file: string, cause: string) => `Cannot read ${file}: ${cause}`,
    tooLarge: (file: string, megabytes: number) => `${file} is over the limit of ${megabytes} MB for a CSV file.`,
    notCsv: (file: string) => `${file} is a workbook, an archive or a PDF. Save it as CSV from your spreadsheet.`,
    noHeader: (file: string, expected: string) => `${file} has no header row that Motif knows. Expected: ${expected}.`,
    tooManyCells: (separator: string) =>
      `more cells than the header has. Put quotes round any cell that contains ${JSON.stringify(separator)}.`,
    emptyRoster: (file: string) => `${file} lists no student.`,
    listedTwice: (id: string, row: number) => `"${id}" is already in row ${row}. Give each student one row and an id.`,
    badMaximum: (cell: string) => `"${cell}" is not a valid maximum grade, or differs from the other rows.`,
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
    alreadyMarked: (names: string) =>
      `The roster already has a mark, which the file to upload replaces, for: ${names}.`,
    otherMaximum: (maximum: string) => `The file to upload is out of ${maximum}, its own maximum, and not --out-of.`,
    manualHeadings: ["id", "name", "exercise", "mark", "comment", "extension", "submitted"],
    strayColumn: (file: string, heading: string, expected: string) =>
      `${file}: the column "${heading}" is unknown or repeated. Use ${expected}, or start its heading with # to have it ignored.`,
    unknownStudent: (who: string) => `no student or group of this class is "${who}". Use an id from grades.csv.`,
    whichStudent: (names: string) => `this could be any of ${names}. Give one student's id, and their name or none.`,
    unknownExercise: (id: string) => `the course has no exercise "${id}". Leave the cell empty for the whole work.`,
    badMark: (cell: string, maximum: string) => `"${cell}" is not a mark from 0 to ${maximum}, or a share such as 75%.`,
    givenTwice: (cell: string) => `"${cell}" contradicts an earlier row for the same student.`,
    badZone: (zone: string) => `--timezone: "${zone}" is not a time zone such as Europe/Paris.`,
    badDate: (text: string) => `"${text}" is not a date such as 2026-03-02 23:59.`,
    ambiguousDate: (text: string) =>
      `"${text}" could have the day or the month first. Name the month, as in 2 March 2026 23:59.`,
    penaltyNeedsDeadline: "--late-penalty needs --deadline.",
    due: (time: string, zone: string, extended: boolean) =>
      `${extended ? "Deadline extended to" : "Due on"} ${time} (${zone}).`,
    submitted: (time: string, source: TimeSource) => `Submitted on ${time}, by ${englishSources[source]}.`,
    timeUnknown: "The time of submission is not known, so there is no penalty.",
    late: (days: number, percent: string | undefined) =>
      `${days} ${days > 1 ? "days" : "day"} late: ${percent ? `${percent}% of the score is taken off` : "no penalty"}.`,
    untimed: (names: string) => `No time of submission is known, so no late penalty applies, for: ${names}.`,
    flaggedLate: (platform: string, names: string) =>
      `${platform} says late but not by how much, so no penalty applies until the manual marks give a time, for: ${names}.`,
    extensionsUnused: (names: string) => `Without --deadline, the extension has no effect for: ${names}.`,
    oneOf: (choices: string[]) => choices.with(-1, `or ${choices.at(-1)}`).join(", "),
  },
  fr: {
    atRow: (file, row, problem) => `${file}, ligne ${row} : ${problem}`,
    cannotRead: (file, cause) => `Impossible de lire ${file} : ${cause}`,
    tooLarge: (file, megabytes) => `${file} dépasse la limite de ${megabytes} Mo pour un fichier CSV.`,
    notCsv: (file) => `${file} est un classeur, une archive ou un PDF. Enregistrez-le en CSV depuis votre tableur.`,
    noHeader: (file, expected) => `${file} n’a pas de ligne d’en-tête connue de Motif. Attendu : ${expected}.`,
    tooManyCells: (separator) =>
      `plus de cellules que dans l’en-tête. Mettez entre guillemets toute cellule qui contient ${JSON.stringify(separator)}.`,
    emptyRoster: (file) => `${file} ne contient aucun étudiant.`,
    listedTwice: (id, row) => `« ${id} » figure déjà à la ligne ${row}. Il faut une ligne et un id par étudiant.`,
    badMaximum: (cell) => `« ${cell} » n’est pas une note maximale valide, ou diffère des autres lignes.`,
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
    alreadyMarked: (names) => `La liste contient déjà une note, que le fichier à déposer remplace, pour : ${names}.`,
    otherMaximum: (maximum) => `Le fichier à déposer est sur ${maximum}, son propre maximum, et non sur --out-of.`,
    manualHeadings: ["id", "nom", "exercice", "note", "commentaire", "prolongation", "remis le"],
    strayColumn: (file, heading, expected) =>
      `${file} : la colonne « ${heading} » est inconnue ou répétée. Utilisez ${expected}, ou commencez son titre par # pour l’ignorer.`,
    unknownStudent: (who) => `aucun étudiant ni groupe de la classe n’est « ${who} ». Prenez un id de grades.csv.`,
    whichStudent: (names) => `il peut s’agir de ${names}. Donnez l’id d’un seul étudiant, avec son nom ou sans nom.`,
    unknownExercise: (id) => `le cours n’a pas d’exercice « ${id} ». Laissez la cellule vide pour le travail entier.`,
    badMark: (cell, maximum) => `« ${cell} » n’est ni une note de 0 à ${maximum}, ni une part comme 75 %.`,
    givenTwice: (cell) => `« ${cell} » contredit une ligne précédente pour le même étudiant.`,
    badZone: (zone) => `--timezone : « ${zone} » n’est pas un fuseau horaire comme Europe/Paris.`,
    badDate: (text) => `« ${text} » n’est pas une date comme 2026-03-02 23:59.`,
    ambiguousDate: (text) =>
      `« ${text} » peut commencer par le jour ou par le mois. Nommez le mois, comme dans 2 mars 2026 23:59.`,
    penaltyNeedsDeadline: "--late-penalty demande --deadline.",
    due: (time, zone, extended) => `${extended ? "Date limite prolongée au" : "À rendre le"} ${time} (${zone}).`,
    submitted: (time, source) => `Remis le ${time} (${frenchSources[source]}).`,
    timeUnknown: "L’heure de remise est inconnue : aucune pénalité.",
    late: (days, percent) =>
      `${days} ${days > 1 ? "jours" : "jour"} de retard : ${percent ? `${percent} % des points sont retirés` : "aucune pénalité"}.`,
    untimed: (names) => `Heure de remise inconnue, donc aucune pénalité de retard, pour : ${names}.`,
    flaggedLate: (platform, names) =>
      `${platform} signale un retard sans sa durée ; aucune pénalité tant que les notes manuelles ne donnent pas l’heure, pour : ${names}.`,
    extensionsUnused: (names) => `Sans --deadline, la prolongation est sans effet pour : ${names}.`,
    oneOf: (choices) => choices.with(-1, `ou ${choices.at(-1)}`).join(", "),
  },
});
