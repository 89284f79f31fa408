// Manual marks, and the marks that a roster already has.
import { defineMessages } from "../../base/language.ts";

export const markingMessages = defineMessages({
  en: {
    otherMaximum: (maximum: string) => `The file to upload is out of ${maximum}, its own maximum, and not --out-of.`,
    manualHeadings: ["id", "name", "exercise", "mark", "comment", "extension", "submitted"],
    strayColumn: (file: string, heading: string, expected: string) =>
      `${file}: the column "${heading}" is unknown or repeated. Use ${expected}, or start its heading with # to have it ignored.`,
    unknownStudent: (who: string) => `no student or group of this class is "${who}". Use an id from grades.csv.`,
    whichStudent: (names: string) => `this could be any of ${names}. Give one student's id, and their name or none.`,
    unknownExercise: (id: string) => `the course has no exercise "${id}". Leave the cell empty for the whole work.`,
    badMark: (cell: string, maximum: string) => `"${cell}" is not a mark from 0 to ${maximum}, or a share such as 75%.`,
    givenTwice: (cell: string) => `"${cell}" contradicts an earlier row for the same student.`,
    leftMark: (who: string, theirs: string, ours: string) => `${who} keeps ${theirs}, where Motif gives ${ours}`,
    noZero: {
      marked: (names: string) => `--absent-zero leaves alone those who already have a mark: ${names}.`,
      sent: (names: string) => `--absent-zero gives no 0 to those who did send work, though it is not here: ${names}.`,
    },
    zeroInDoubt: (names: string) =>
      `Some work matches no roster row, so check that none of it is theirs before they get 0: ${names}.`,
    zeroDespiteExtension: (names: string) => `They have an extension, and get 0 until their work is added: ${names}.`,
    unusedRows: (ids: string) => `The manual marks name exercises that this run does not grade, to no effect: ${ids}.`,
    listedMarks: {
      replaced: (marks: string) =>
        `The file to upload replaces marks that the roster already has: ${marks}. To keep one, enter it in the manual marks.`,
      left: (marks: string) =>
        `The file to upload leaves these marks of the roster, which Motif did not give: ${marks}. Enter them in the manual marks, or a download with their work will replace them.`,
      updated: (marks: string) => `The file to upload updates marks that Motif gave before: ${marks}.`,
    },
    noMaximum: (platform: string, outOf: string) =>
      `The roster does not state the assignment’s maximum, so the marks are out of ${outOf}. Give --out-of, with the maximum that it has in ${platform}.`,
    maybeSections: (names: string) =>
      `Each of these is graded as one piece of work, with one mark for its whole group: ${names}. If one is a section, move its students’ folders to the top of the class.`,
    columnPassedOver: (used: string, filled: string) =>
      `The list’s column "${used}" already has marks, so Motif’s go in "${filled}", on their own scale and whatever the other holds. To fill it instead, give --column "${used}".`,
    groupMember: (who: string, group: string) =>
      `"${who}" is in the group ${group}, which has one mark and one deadline. Name the group, or change this one mark after the upload.`,
  },
  fr: {
    otherMaximum: (maximum) => `Le fichier à déposer est sur ${maximum}, son propre maximum, et non sur --out-of.`,
    manualHeadings: ["id", "nom", "exercice", "note", "commentaire", "prolongation", "remis le"],
    strayColumn: (file, heading, expected) =>
      `${file} : la colonne « ${heading} » est inconnue ou répétée. Utilisez ${expected}, ou commencez son titre par # pour l’ignorer.`,
    unknownStudent: (who) => `aucun étudiant ni groupe de la classe n’est « ${who} ». Prenez un id de grades.csv.`,
    whichStudent: (names) => `il peut s’agir de ${names}. Donnez l’id d’un seul étudiant, avec son nom ou sans nom.`,
    unknownExercise: (id) => `le cours n’a pas d’exercice « ${id} ». Laissez la cellule vide pour le travail entier.`,
    badMark: (cell, maximum) => `« ${cell} » n’est ni une note de 0 à ${maximum}, ni une part comme 75 %.`,
    givenTwice: (cell) => `« ${cell} » contredit une ligne précédente pour le même étudiant.`,
    leftMark: (who, theirs, ours) => `${who} garde ${theirs}, quand Motif donne ${ours}`,
    noZero: {
      marked: (names) => `--absent-zero ne touche pas à ceux qui ont déjà une note\u00a0: ${names}.`,
      sent: (names) =>
        `--absent-zero ne met pas 0 à ceux qui ont remis un travail, bien qu’il manque ici\u00a0: ${names}.`,
    },
    zeroInDoubt: (names) =>
      `Des travaux ne correspondent à aucune ligne de la liste. Vérifiez qu’ils ne sont pas de ceux qui reçoivent 0\u00a0: ${names}.`,
    zeroDespiteExtension: (names) =>
      `Ils ont une prolongation, et reçoivent 0 tant que leur travail n’est pas ajouté\u00a0: ${names}.`,
    unusedRows: (ids) =>
      `Les notes manuelles nomment, sans effet, des exercices que cette exécution ne corrige pas\u00a0: ${ids}.`,
    listedMarks: {
      replaced: (marks) =>
        `Le fichier à déposer remplace des notes que la liste contient déjà\u00a0: ${marks}. Pour en garder une, reportez-la dans les notes manuelles.`,
      left: (marks) =>
        `Le fichier à déposer laisse ces notes de la liste, que Motif n’a pas données\u00a0: ${marks}. Reportez-les dans les notes manuelles, sinon un téléchargement qui contient leur travail les remplacera.`,
      updated: (marks) => `Le fichier à déposer met à jour des notes que Motif avait données\u00a0: ${marks}.`,
    },
    noMaximum: (platform, outOf) =>
      `La liste ne donne pas la note maximale du devoir, donc les notes sont sur ${outOf}. Indiquez avec --out-of le maximum qu’il a dans ${platform}.`,
    maybeSections: (names) =>
      `Chacun de ces dossiers est corrigé comme un seul travail, avec une note pour tout son groupe\u00a0: ${names}. Si l’un est un groupe de TD, placez les dossiers de ses étudiants à la racine de la classe.`,
    columnPassedOver: (used, filled) =>
      `La colonne «\u00a0${used}\u00a0» de la liste a déjà des notes, donc celles de Motif vont dans «\u00a0${filled}\u00a0», sur leur propre total et sans tenir compte de l’autre. Pour la remplir, indiquez --column "${used}".`,
    groupMember: (who, group) =>
      `«\u00a0${who}\u00a0» est dans le groupe ${group}, qui n’a qu’une note et une date limite. Nommez le groupe, ou modifiez cette note après le dépôt.`,
  },
});
