// What `motif term` says.
import { defineMessages, localizer } from "../../base/language.ts";

export const termCommandMessages = defineMessages({
  en: {
    badWeight: (text: string) => `"${text}": a weight is a number, as in marks/lab1=2 or marks/lab1=30%.`,
    someUnweighted: (folder: string) =>
      `${folder} has no weight. Beside percentages, every folder needs one in percent.`,
    noWeight: "At least one weight must be above 0.",
    notGraded: (folder: string) => `${folder} has no results.json. Name folders that "motif grade" wrote with --out.`,
    unreadable: (path: string, problem: string) => `${path} is damaged, or was written by a newer Motif (${problem}).`,
    givenTwice: (folder: string) => `${folder} is named twice.`,
    outIsAssignment: (out: string) => `${out} is the folder of an assignment. Give the term its own with --out.`,
    notHundred: (sum: string) => `The weights add up to ${sum}%, so each counts for its share of that.`,
    manualNewer: (title: string, file: string) =>
      `${file} was edited after ${title} was last graded. Grade it again, or the term misses those marks.`,
    unsettled: (title: string, count: number) =>
      `The class page of ${title} has ${count} ${count === 1 ? "notice or verdict" : "notices or verdicts"} to look at.`,
    counts: (students: number, assignments: number) => `Students: ${students}. Assignments: ${assignments}.`,
    mean: (mean: string) => `Mean term mark: ${mean}.`,
    needsYou: "Needs your attention",
    files: { "term.html": "the term’s page: start here", "term.csv": "every mark, for a spreadsheet" },
    badExcuse: (text: string) =>
      `--excuse: "${text}" must be one of the folders and a student, as in "lab1=Ana Exemple".`,
    sameExercises: (titles: string) =>
      `These were graded on the same exercises. Check that they are not one assignment: ${titles}.`,
    advice:
      "These are Motif’s marks. To find any that were changed on your platform, grade each assignment again with a fresh roster.",
  },
  fr: {
    badWeight: (text) =>
      `«\u00a0${text}\u00a0»\u00a0: un coefficient est un nombre, comme dans notes/tp1=2 ou notes/tp1=30%.`,
    someUnweighted: (folder) =>
      `${folder} n’a pas de coefficient. À côté de pourcentages, chaque dossier en demande un en pourcentage.`,
    noWeight: "Il faut au moins un coefficient strictement positif.",
    notGraded: (folder) =>
      `${folder} n’a pas de results.json. Indiquez des dossiers écrits par «\u00a0motif grade\u00a0» avec --out.`,
    unreadable: (path, problem) => `${path} est abîmé, ou vient d’une version plus récente de Motif (${problem}).`,
    givenTwice: (folder) => `${folder} est donné deux fois.`,
    outIsAssignment: (out) => `${out} est le dossier d’un devoir. Donnez au semestre le sien avec --out.`,
    notHundred: (sum) => `Les coefficients font ${sum}\u00a0%, donc chacun compte pour sa part de ce total.`,
    manualNewer: (title, file) =>
      `${file} a été modifié après la dernière correction de ${title}. Corrigez-le à nouveau, sinon le semestre ignore ces notes.`,
    unsettled: (title, count) =>
      `La page de la classe de ${title} a ${count} ${count > 1 ? "points" : "point"} à vérifier.`,
    counts: (students, assignments) => `Étudiants\u00a0: ${students}. Devoirs\u00a0: ${assignments}.`,
    mean: (mean) => `Moyenne du semestre\u00a0: ${mean}.`,
    needsYou: "À vérifier",
    files: { "term.html": "la page du semestre\u00a0: commencez ici", "term.csv": "toutes les notes, pour un tableur" },
    badExcuse: (text) =>
      `--excuse\u00a0: «\u00a0${text}\u00a0» doit être l’un des dossiers et un étudiant, comme dans "tp1=Ana Exemple".`,
    sameExercises: (titles) =>
      `Ces dossiers portent sur les mêmes exercices. Vérifiez qu’il ne s’agit pas du même devoir\u00a0: ${titles}.`,
    advice:
      "Ce sont les notes de Motif. Pour trouver celles qui ont été modifiées sur votre plateforme, corrigez à nouveau chaque devoir avec une liste à jour.",
  },
});

export const localized = localizer(termCommandMessages);
