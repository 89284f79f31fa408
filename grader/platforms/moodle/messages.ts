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
      `${file} lacks the column "Grade" or "Last modified (grade)", which Moodle needs. Download it again, in English or French.`,
    worksheet: "upload first, as the grading worksheet",
    feedbackZip: "upload last, as multiple feedback files",
    uploadAdvice:
      "When you upload the worksheet, tick the box that allows updating records modified more recently. Otherwise Moodle may skip students who already have a mark or a feedback file.",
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
      `Il manque à ${file} la colonne « Note » ou « Dernière modification (note) », exigée par Moodle. Téléchargez-le à nouveau, en français ou en anglais.`,
    worksheet: "à déposer d’abord : le formulaire d’évaluation",
    feedbackZip: "à déposer en dernier : les fichiers de feedback",
    uploadAdvice:
      "En déposant le formulaire, cochez la case qui autorise la mise à jour des enregistrements modifiés plus récemment. Sinon Moodle ignore les étudiants qui ont déjà une note ou un feedback.",
    noFeedbackFile: (names) => `Moodle ne peut pas recevoir de feedback pour : ${names}. Envoyez la page vous-même.`,
    noMarkYet: "pas encore de note",
    commentTotal: (mark, passed, count) => `${mark}. Exercices réussis : ${passed} sur ${count}.`,
    commentManual: "Ce résultat comprend une note manuelle de votre enseignant.",
    commentClosing: "(détails dans le fichier de feedback)",
  },
});

export const localized = localizer(moodleMessages);
