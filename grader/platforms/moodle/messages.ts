import { defineMessages, localizer } from "../../base/language.ts";

export const platformName = "Moodle";

export const moodleMessages = defineMessages({
  en: {
    download: "Moodle download",
    roster: "a Moodle grading worksheet",
    notParticipant: (cell: string) => `"${cell}" is not a Moodle identifier such as "Participant 4821".`,
    scale: (file: string) =>
      `${file} is graded on a scale of labels. Set the assignment's grade type to Point and download it again.`,
    missingColumns: (file: string) =>
      `${file} lacks the column "Grade" or "Last modified (grade)", which Moodle needs. Download it again.`,
    unknownLayout: (file: string, cause: string) =>
      `${file} is a Moodle worksheet in a language that Motif reads by the order of the columns, but ${cause}. Download it again and leave its columns as they are, or download and upload it with Moodle set to English or French.`,
    noGradeColumns: (headings: string) =>
      `the grade and its maximum are not in their place (the assignment's grade type must be Point). Its headings are: ${headings}`,
    notIdentifiers: (heading: string) => `its first column, ${heading}, does not hold the identifiers`,
    notGrades: (heading: string) =>
      `the column ${heading}, where the grades should be, holds other things than numbers`,
    unknownTimes: (headings: string) => `it cannot tell what the dates are in: ${headings}`,
    worksheet: "upload first, as the grading worksheet",
    feedbackZip: "upload last, as multiple feedback files",
    uploadAdvice:
      "When you upload the worksheet, tick the box that allows updating records modified more recently. Otherwise Moodle may skip students who already have a mark or a feedback file. A zero is written 0.000001, which Moodle stores as 0: it may skip a plain 0.",
    noFeedbackFile: (names: string) => `Moodle cannot take a feedback file for: ${names}. Send the page yourself.`,
    noMarkYet: "no mark yet",
    commentTotal: (mark: string, passed: number, count: number) => `${mark}. Exercises passed: ${passed} of ${count}.`,
    commentManual: "This includes a manual mark from your teacher.",
    commentClosing: "(details in the feedback file)",
  },
  fr: {
    download: "téléchargement Moodle",
    roster: "un formulaire d’évaluation Moodle",
    notParticipant: (cell) => `« ${cell} » n’est pas un identifiant Moodle comme « Participant4821 ».`,
    scale: (file) =>
      `${file} est évalué avec un barème à libellés. Choisissez le type de note « Point », puis téléchargez-le à nouveau.`,
    missingColumns: (file) =>
      `Il manque à ${file} la colonne « Note » ou « Dernière modification (note) », exigée par Moodle. Téléchargez-le à nouveau.`,
    unknownLayout: (file, cause) =>
      `${file} est un formulaire Moodle dans une langue que Motif lit d’après l’ordre des colonnes, mais ${cause}. Téléchargez-le à nouveau sans toucher aux colonnes, ou téléchargez-le et déposez-le avec Moodle en français ou en anglais.`,
    noGradeColumns: (headings) =>
      `la note et son maximum ne sont pas à leur place (le type de note du devoir doit être «\u00a0Point\u00a0»). Ses en-têtes sont\u00a0: ${headings}`,
    notIdentifiers: (heading) => `sa première colonne, ${heading}, ne contient pas les identifiants`,
    notGrades: (heading) => `la colonne ${heading}, où devraient être les notes, contient autre chose que des nombres`,
    unknownTimes: (headings) => `il ne sait pas à quoi correspondent les dates de\u00a0: ${headings}`,
    worksheet: "à déposer d’abord : le formulaire d’évaluation",
    feedbackZip: "à déposer en dernier : les fichiers de feedback",
    uploadAdvice:
      "En déposant le formulaire, cochez la case qui autorise la mise à jour des enregistrements modifiés plus récemment. Sinon Moodle ignore les étudiants qui ont déjà une note ou un feedback. Un zéro s’écrit 0.000001, que Moodle enregistre comme 0\u00a0: il peut ignorer un simple 0.",
    noFeedbackFile: (names) => `Moodle ne peut pas recevoir de feedback pour : ${names}. Envoyez la page vous-même.`,
    noMarkYet: "pas encore de note",
    commentTotal: (mark, passed, count) => `${mark}. Exercices réussis : ${passed} sur ${count}.`,
    commentManual: "Ce résultat comprend une note manuelle de votre enseignant.",
    commentClosing: "(détails dans le fichier de feedback)",
  },
});

export const localized = localizer(moodleMessages);
