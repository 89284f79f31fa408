// What `motif grade` and `motif export` say, and the words in the files that they write.
import { defineMessages } from "../../base/language.ts";

export const teacherMessages = defineMessages({
  en: {
    diskFull: (folder: string) =>
      `No space is left to write in ${folder}. Finished work is saved: free some space and run the same command again.`,
    cannotWrite: (path: string, code: string) =>
      `Cannot write ${path} (${code}). Close it if it is open in another program, or choose another --out.`,
    folderInUse: (folder: string) =>
      `Another run of Motif is using ${folder}. Wait for it to finish, or choose another --out.`,
    foreignFile: (path: string) =>
      `Motif did not write ${path}, and will not overwrite it. Move it, or choose another --out.`,
    outIsInput: "--out cannot be the folder of submissions itself.",
    pointsForUnknown: (id: string) => `--points: the course has no exercise "${id}".`,
    setAside: (path: string, keptAs: string) =>
      `${path} had been edited: your version is now ${keptAs}. Only manual marks survive a regrade.`,
    manualGone: (path: string) =>
      `The last run took manual marks from ${path}, which is gone. Put it back, or name another file with --manual.`,
    formIgnored: (form: string, used: string) => `${form} was not read: the manual marks come from ${used}.`,
    grading: "Grading",
    counts: (layout: string, sent: number, absent: number) =>
      `${layout}: ${sent} ${sent === 1 ? "submission" : "submissions"}${absent > 0 ? `; ${absent} on the roster sent nothing` : ""}.`,
    work: (graded: number, unchanged: number) => `${graded} graded, ${unchanged} unchanged.`,
    mean: (mean: string, outOf: string) => `Mean mark: ${mean} / ${outOf}.`,
    needsYou: "Needs your attention (details on the class page)",
    graderErrors: (names: string) =>
      `Motif itself failed, so no mark is exported unless you give one, for: ${names}. The next run tries again.`,
    toReview: (names: string) => `To review: ${names}.`,
    unreadable: (names: string) => `Some files could not be read: ${names}.`,
    unplaced: (files: string) => `Files that belong to no student: ${files}`,
    unreadWork: (names: string) => `No code could be read, so there is no mark until you give one, for: ${names}.`,
    noFeedbackFile: (names: string) => `Moodle cannot take a feedback file for: ${names}. Send the page yourself.`,
    files: {
      "index.html": "the class page: start here",
      "grades.csv": "every mark, for a spreadsheet",
      "results.json": "everything, for programs",
      "moodle-worksheet.csv": "upload first, as the grading worksheet",
      "moodle-feedback.zip": "upload last, as multiple feedback files",
      "canvas-gradebook.csv": "import in the Canvas gradebook",
      "roster-marks.csv": "your list, with the marks",
      "manual-marks.csv": "your own marks, comments and extensions",
    },
    moodleOrder:
      "When you upload the worksheet, tick the box that allows updating records modified more recently. Otherwise Moodle may skip students who already have a mark or a feedback file.",
    gradeHeadings: { before: ["id", "name"], after: ["score", "max score", "penalty %", "mark", "out of", "remarks"] },
    remarks: {
      absent: "sent nothing",
      unreadable: "unreadable files",
      graderError: "grader error",
      review: "to review",
      manual: "manual mark",
      late: "late",
    },
    noMarkYet: "no mark yet",
    commentTotal: (mark: string, passed: number, count: number) => `${mark}. Exercises passed: ${passed} of ${count}.`,
    commentManual: "This includes a manual mark from your teacher.",
    commentOn: (subject: string, text: string) => `${subject}: ${text}`,
    commentClosing: "(details in the feedback file)",
    importsOutside: (path: string) => `The course imports ${path}, which is outside its folder. Move it in.`,
    autograderWritten: (path: string) =>
      `Wrote ${path}. Upload it under Configure Autograder. It holds the solutions: keep it from students.`,
  },
  fr: {
    diskFull: (folder) =>
      `Plus de place pour écrire dans ${folder}. Le travail terminé est conservé : libérez de l’espace et relancez la même commande.`,
    cannotWrite: (path, code) =>
      `Impossible d’écrire ${path} (${code}). Fermez-le s’il est ouvert dans un autre programme, ou changez de --out.`,
    folderInUse: (folder) => `Une autre exécution de Motif utilise ${folder}. Attendez sa fin, ou changez de --out.`,
    foreignFile: (path) => `Motif n’a pas écrit ${path} et ne l’écrasera pas. Déplacez-le, ou changez de --out.`,
    outIsInput: "--out ne peut pas être le dossier des travaux lui-même.",
    pointsForUnknown: (id) => `--points : le cours n’a pas d’exercice « ${id} ».`,
    setAside: (path, keptAs) =>
      `${path} avait été modifié : votre version s’appelle désormais ${keptAs}. Seules les notes manuelles survivent à une recorrection.`,
    manualGone: (path) =>
      `La dernière exécution a lu les notes manuelles dans ${path}, qui a disparu. Remettez-le, ou indiquez un autre fichier avec --manual.`,
    formIgnored: (form, used) => `${form} n’a pas été lu : les notes manuelles viennent de ${used}.`,
    grading: "Correction",
    counts: (layout, sent, absent) =>
      `${layout} : ${sent} ${sent > 1 ? "travaux" : "travail"}${absent > 0 ? ` ; ${absent} sur la liste sans rien de remis` : ""}.`,
    work: (graded, unchanged) =>
      `${graded} ${graded > 1 ? "corrigés" : "corrigé"}, ${unchanged} ${unchanged > 1 ? "inchangés" : "inchangé"}.`,
    mean: (mean, outOf) => `Moyenne : ${mean} / ${outOf}.`,
    needsYou: "À vérifier (détails sur la page de la classe)",
    graderErrors: (names) =>
      `Motif a lui-même échoué ; aucune note n’est exportée, sauf note manuelle, pour : ${names}. La prochaine exécution réessaiera.`,
    toReview: (names) => `À relire : ${names}.`,
    unreadable: (names) => `Des fichiers n’ont pas pu être lus : ${names}.`,
    unplaced: (files) => `Fichiers qui n’appartiennent à aucun étudiant : ${files}`,
    unreadWork: (names) => `Aucun code lisible, donc pas de note tant que vous n’en donnez pas, pour : ${names}.`,
    noFeedbackFile: (names) => `Moodle ne peut pas recevoir de feedback pour : ${names}. Envoyez la page vous-même.`,
    files: {
      "index.html": "la page de la classe : commencez ici",
      "grades.csv": "toutes les notes, pour un tableur",
      "results.json": "tout, pour un programme",
      "moodle-worksheet.csv": "à déposer d’abord : le formulaire d’évaluation",
      "moodle-feedback.zip": "à déposer en dernier : les fichiers de feedback",
      "canvas-gradebook.csv": "à importer dans le carnet de notes Canvas",
      "roster-marks.csv": "votre liste, avec les notes",
      "manual-marks.csv": "vos notes, commentaires et prolongations",
    },
    moodleOrder:
      "En déposant le formulaire, cochez la case qui autorise la mise à jour des enregistrements modifiés plus récemment. Sinon Moodle ignore les étudiants qui ont déjà une note ou un feedback.",
    gradeHeadings: { before: ["id", "nom"], after: ["points", "points max", "pénalité %", "note", "sur", "remarques"] },
    remarks: {
      absent: "rien de remis",
      unreadable: "fichiers illisibles",
      graderError: "erreur du correcteur",
      review: "à relire",
      manual: "note manuelle",
      late: "en retard",
    },
    noMarkYet: "pas encore de note",
    commentTotal: (mark, passed, count) => `${mark}. Exercices réussis : ${passed} sur ${count}.`,
    commentManual: "Ce résultat comprend une note manuelle de votre enseignant.",
    commentOn: (subject, text) => `${subject} : ${text}`,
    commentClosing: "(détails dans le fichier de feedback)",
    importsOutside: (path) => `Le cours importe ${path}, qui est hors de son dossier. Déplacez-le dedans.`,
    autograderWritten: (path) =>
      `${path} est écrit. Déposez-le dans Configure Autograder. Il contient les solutions : ne le donnez pas aux étudiants.`,
  },
});
