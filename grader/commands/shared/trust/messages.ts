import { defineMessages } from "../../../base/language.ts";

export const trustMessages = defineMessages({
  en: {
    signs: {
      work: (): string => "it is part of the work to be graded",
      kit: (): string => "it is a student's kit",
      answer: (path: string): string => `it holds an answer, ${path}`,
      partial: (): string => "it has no exercise with hidden tests or a reference",
    },
    isProgram: (folder: string): string =>
      `${folder} holds a course. A course is a program: it runs with your rights, outside the sandbox.`,
    changed: "The folder or its course has changed since your last answer.",
    doubt: (sign: string): string => `This may be a student's folder: ${sign}.`,
    question: "Say yes only if it is yours or you trust its author. Run it? [y/N] ",
    remembered: (file: string): string => `Your answer is remembered. To take it back, delete ${file}`,
    notRemembered: "Your answer could not be saved, so it holds for this command only.",
    declined: (folder: string): string => `the course in ${folder} is not run, since you did not agree to it.`,
    askAgain: (file: string): string => `To be asked again, delete ${file}`,
    suspect: (folder: string, sign: string): string =>
      `the course in ${folder} is not run, since a student may have sent it: ${sign}.`,
    nameIt: "If that course is yours, name it with --course.",
    usingInstalled: "Using the installed course.",
    fromOptions: (file: string): string => `It is named in ${file}. "--forget course" clears that.`,
  },
  fr: {
    signs: {
      work: () => "il fait partie du travail à corriger",
      kit: () => "c’est un kit d’étudiant",
      answer: (path) => `il contient une réponse, ${path}`,
      partial: () => "aucun exercice n’y a de tests cachés ni de solution de référence",
    },
    isProgram: (folder) =>
      `${folder} contient un cours. Un cours est un programme : il s’exécute avec vos droits, hors du bac à sable.`,
    changed: "Le dossier ou son cours a changé depuis votre dernière réponse.",
    doubt: (sign) => `Ce dossier vient peut-être d’un étudiant : ${sign}.`,
    question: "N’acceptez que s’il est à vous ou si vous faites confiance à son auteur. L’exécuter ? [o/N] ",
    remembered: (file) => `Votre réponse est mémorisée. Pour revenir dessus, supprimez ${file}`,
    notRemembered: "Votre réponse n’a pas pu être enregistrée : elle ne vaut que pour cette commande.",
    declined: (folder) => `le cours de ${folder} n’est pas exécuté, car vous ne l’avez pas accepté.`,
    askAgain: (file) => `Pour que la question soit reposée, supprimez ${file}`,
    suspect: (folder, sign) =>
      `le cours de ${folder} n’est pas exécuté, car ce dossier vient peut-être d’un étudiant : ${sign}.`,
    nameIt: "Si ce cours est le vôtre, désignez-le avec --course.",
    usingInstalled: "Motif utilise le cours installé.",
    fromOptions: (file) => `Il est désigné dans ${file}. « --forget course » efface ce choix.`,
  },
});
