// Manual marks, deadlines and the marks that a roster already has.
import { defineMessages } from "../../base/language.ts";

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

export const markingMessages = defineMessages({
  en: {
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
  },
  fr: {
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
  },
});
