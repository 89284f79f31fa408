// What `motif grade` says.
import { defineMessages } from "../../base/language.ts";

export const gradeMessages = defineMessages({
  en: {
    outIsInput: "--out cannot be the folder of submissions itself.",
    pointsForUnknown: (id: string) => `--points: the course has no exercise "${id}".`,
    formIgnored: (form: string, used: string) => `${form} was not read: the manual marks come from ${used}.`,
    seedUnreadable: (path: string) =>
      `${path} is damaged, or was written by a newer Motif. Restore it, or give this folder a seed with --seed.`,
    publicSeed:
      "The hidden tests of this folder come from the public seed “motif”, which students can know. Run once with --seed and a secret of your own, and the folder will remember it.",
    similarityFailed: (cause: string) =>
      `The similarity report could not be made, which changes no mark. The cause was: ${cause}`,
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
    files: {
      "index.html": "the class page: start here",
      "grades.csv": "every mark, for a spreadsheet",
      "results.json": "everything, for programs",
      "similarity.html": "work that looks alike, for you alone",
      "motif-options.json": "the options that the next run repeats",
      "manual-marks.csv": "your own marks, comments and extensions",
      ".motif/seed.json": "the seed of the hidden tests: keep it from students",
    },
    pooled: (folder: string, files: string) =>
      `"${folder}" seems to hold the loose files of several students, and not a folder for each: ${files}. Put each student’s files in a folder of their name.`,
    sentBy: (id: string, count: number) => `${id} (${count} ${count === 1 ? "student" : "students"})`,
    notGraded: (sent: string, graded: string) =>
      `The class sent files for exercises that are not graded: ${sent}. If they should count, name them with --exercise, which is now: ${graded}. If not, name them with --ungraded.`,
    nobodySent: (answered: string, ids: string) =>
      `${answered ? `The class answered only ${answered}; choose the exercises that count with --exercise. ` : ""}Nobody sent an answer to these, which count as 0 for everyone: ${ids}.`,
    unchanged: "No mark changed since the last run.",
    changes: (count: number) => `Changed since the last run (${count})`,
    moreChanges: (count: number) => `The class page has ${count} more.`,
    late: (count: number, penalised: number) => `Late: ${count}. With a penalty: ${penalised}.`,
    zeroed: (names: string) => `Sent nothing, and marked 0: ${names}.`,
    kept: (count: number, names: string) => `Kept from earlier downloads (${count}): ${names}.`,
  },
  fr: {
    outIsInput: "--out ne peut pas être le dossier des travaux lui-même.",
    pointsForUnknown: (id) => `--points : le cours n’a pas d’exercice « ${id} ».`,
    formIgnored: (form, used) => `${form} n’a pas été lu : les notes manuelles viennent de ${used}.`,
    seedUnreadable: (path) =>
      `${path} est abîmé, ou vient d’une version plus récente de Motif. Restaurez-le, ou donnez une graine à ce dossier avec --seed.`,
    publicSeed:
      "Les tests cachés de ce dossier viennent de la graine publique «\u00a0motif\u00a0», que les étudiants peuvent connaître. Lancez une fois la commande avec --seed et un secret à vous\u00a0: le dossier le retiendra.",
    similarityFailed: (cause) =>
      `Le rapport de similarité n’a pas pu être établi, ce qui ne change aucune note. La cause\u00a0: ${cause}`,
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
    files: {
      "index.html": "la page de la classe : commencez ici",
      "grades.csv": "toutes les notes, pour un tableur",
      "results.json": "tout, pour un programme",
      "similarity.html": "les travaux qui se ressemblent, pour vous seul",
      "motif-options.json": "les options que la prochaine exécution reprendra",
      "manual-marks.csv": "vos notes, commentaires et prolongations",
      ".motif/seed.json": "la graine des tests cachés, à ne pas donner aux étudiants",
    },
    pooled: (folder, files) =>
      `«\u00a0${folder}\u00a0» semble contenir en vrac les fichiers de plusieurs étudiants, et non un dossier pour chacun\u00a0: ${files}. Placez les fichiers de chaque étudiant dans un dossier à son nom.`,
    sentBy: (id, count) => `${id} (${count} ${count > 1 ? "étudiants" : "étudiant"})`,
    notGraded: (sent, graded) =>
      `La classe a remis des fichiers pour des exercices qui ne sont pas corrigés\u00a0: ${sent}. S’ils doivent compter, nommez-les avec --exercise, qui vaut\u00a0: ${graded}. Sinon, nommez-les avec --ungraded.`,
    nobodySent: (answered, ids) =>
      `${answered ? `La classe n’a traité que ${answered}\u00a0; choisissez avec --exercise les exercices qui comptent. ` : ""}Personne n’a répondu à ces exercices, qui valent 0 pour tous\u00a0: ${ids}.`,
    unchanged: "Aucune note n’a changé depuis la dernière exécution.",
    changes: (count) => `Changements depuis la dernière exécution (${count})`,
    moreChanges: (count) => `La page de la classe en donne ${count} de plus.`,
    late: (count, penalised) => `En retard\u00a0: ${count}. Avec pénalité\u00a0: ${penalised}.`,
    zeroed: (names) => `Rien de remis, donc notés 0\u00a0: ${names}.`,
    kept: (count, names) => `Gardés des téléchargements précédents (${count})\u00a0: ${names}.`,
  },
});
