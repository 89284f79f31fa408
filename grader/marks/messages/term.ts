// What a term sheet cannot settle alone.
import { defineMessages } from "../../base/language.ts";

export const termMessages = defineMessages({
  en: {
    namesakes: (names: string) =>
      `These rows share a name, and nothing shows whether they are one student: ${names}. Grade each assignment with a roster that has their numbers or addresses.`,
    pending: (title: string, names: string) =>
      `${title} has no mark yet, so neither has the term, for: ${names}. Give one in its manual marks, and grade it again.`,
    absent: {
      blank: (title: string, names: string) =>
        `${title} has no work, so the term has no mark, for: ${names}. --absent zero counts it as 0, and --absent skip leaves it out.`,
      zero: (title: string, names: string) => `${title} has no work, and counts as 0, for: ${names}.`,
      skip: (title: string, names: string) => `${title} has no work, and is left out of the mean, for: ${names}.`,
    },
    otherMarks: (title: string, marks: string) =>
      `The roster of ${title} has other marks than Motif’s, which are not counted here: ${marks}. If one is right, enter it in the manual marks, and grade ${title} again. If Motif’s is, check that you uploaded it.`,
    whoIsExcused: (who: string, count: number) => `--excuse: ${count} students are "${who}". Use an id from term.csv.`,
    strays: (names: string) =>
      `Found in one assignment only, which lacks other students: ${names}. If one is a group, or somebody under another name, grade that assignment again with a roster.`,
  },
  fr: {
    namesakes: (names) =>
      `Ces lignes portent le même nom, et rien n’indique s’il s’agit du même étudiant\u00a0: ${names}. Corrigez chaque devoir avec une liste qui donne leur numéro ou leur adresse.`,
    pending: (title, names) =>
      `${title} n’a pas encore de note, donc le semestre non plus, pour\u00a0: ${names}. Donnez-la dans ses notes manuelles, puis corrigez-le à nouveau.`,
    absent: {
      blank: (title, names) =>
        `${title} n’a pas de travail, donc le semestre pas de note, pour\u00a0: ${names}. --absent zero le compte 0, et --absent skip le neutralise.`,
      zero: (title, names) => `${title} n’a pas de travail, et compte 0, pour\u00a0: ${names}.`,
      skip: (title, names) => `${title} n’a pas de travail, et sort de la moyenne, pour\u00a0: ${names}.`,
    },
    otherMarks: (title, marks) =>
      `La liste de ${title} a d’autres notes que celles de Motif, et elles ne comptent pas ici\u00a0: ${marks}. Si l’une est la bonne, reportez-la dans les notes manuelles, puis corrigez ${title} à nouveau. Sinon, vérifiez que celle de Motif a été déposée.`,
    whoIsExcused: (who, count) =>
      `--excuse\u00a0: «\u00a0${who}\u00a0» désigne ${count} étudiants. Prenez un id de term.csv.`,
    strays: (names) =>
      `Présents dans un seul devoir, où manquent d’autres étudiants\u00a0: ${names}. Si l’un est un groupe, ou quelqu’un sous un autre nom, corrigez à nouveau ce devoir avec une liste.`,
  },
});
