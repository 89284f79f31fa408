import { defineMessages } from "../../base/language.ts";

const s = (count: number): string => (count === 1 ? "" : "s");
/** In French, zero takes the singular. */
const frS = (count: number): string => (count < 2 ? "" : "s");

export const similarityMessages = defineMessages({
  en: {
    title: "Similar work",
    studentCount: (count: number): string => `${count} student${s(count)} compared`,
    flaggedCount: (count: number): string => `${count} pair${s(count)} flagged`,
    noProof:
      "Likeness is no proof. Students may have followed the same book, tutor or assistant, or worked together as you allowed, and nothing here says who wrote first. Read the code, and talk to them. This report changes no mark.",
    method:
      "The stub, the statement and what much of the class shares are discounted. Names, layout and order hide nothing.",
    smallClass: "In so small a class, it is hard to tell what is rare: read these pairs with all the more care.",
    noneFlagged: "No pair is more alike than chance explains.",
    onlyIdentical: "No pair reaches the bar, but some files are identical.",
    tooFew: "Fewer than two students sent work that could be compared.",
    flagged: "Flagged pairs",
    and: "and",
    strength: (times: string): string => `${times} × the bar`,
    strengthMeaning: "The bar is the most likeness that chance should give in a class like this one.",
    group: (count: number): string => `Flagged pairs join these ${count} students, who may share one source:`,
    more: (count: number): string => `… and ${count} more`,
    closest: "Closest pairs below the bar",
    notFlagged: "not flagged",
    closestMeaning: "Chance can explain these pairs. They show how alike the rest of the class gets.",
    identicalFiles: "Identical files",
    identicalAnswer: "These students sent the very same text, and it is not commonplace.",
    identicalHelper: "These students import the very same file. It counts for nothing, in case you handed it out.",
    leftOut: "Files that were not compared",
    leftOutMeaning: (file: string, student: string): string =>
      `They are over ${file} characters, past ${student} for one student, or too deeply nested to read.`,
    rareLine: "shared, and rare in this class",
    commonLine: "shared, but common or given",
    linesCut: (count: number): string => `${count} more line${s(count)} not shown`,
    codeCut: "The details are not shown, to keep this page small. The code is on the students’ pages.",
    reasons: {
      identical: "The files are identical.",
      code: (share: string): string =>
        `Names, layout and order aside, ${share} of the distinctive code of one answer is in the other.`,
      unusedCode: "Both have the same code that nothing uses.",
      names: "Both use names that are rare in this class:",
      prose: "Both have the same unusual wording in comments or strings:",
      wrongAnswer: (others: number): string =>
        others === 0
          ? "Both give the same wrong answer, which no other student gives:"
          : `Both give the same wrong answer, as ${others} other student${others === 1 ? " does" : "s do"}:`,
      slight: "They share several small things, none of them rare.",
    },
    footer: "Compared by Motif. This page names students: it is for teachers only.",
  },
  fr: {
    title: "Travaux qui se ressemblent",
    studentCount: (count: number): string => `${count} étudiant${frS(count)} comparé${frS(count)}`,
    flaggedCount: (count: number): string => `${count} paire${frS(count)} signalée${frS(count)}`,
    noProof:
      "Une ressemblance n’est pas une preuve. Des étudiants ont pu suivre le même livre, le même tuteur ou le même assistant, ou travailler ensemble comme vous l’aviez permis, et rien ici ne dit qui a écrit en premier. Lisez le code, et parlez-en avec eux. Ce rapport ne change aucune note.",
    method:
      "Le squelette, l’énoncé et ce que partage une grande partie de la classe sont écartés. Les noms, la mise en page et l’ordre ne cachent rien.",
    smallClass:
      "Dans une si petite classe, il est difficile de dire ce qui est rare\u00a0: lisez ces paires avec d’autant plus de prudence.",
    noneFlagged: "Aucune paire ne se ressemble plus que le hasard ne l’explique.",
    onlyIdentical: "Aucune paire n’atteint le seuil, mais des fichiers sont identiques.",
    tooFew: "Moins de deux étudiants ont rendu un travail qui puisse être comparé.",
    flagged: "Paires signalées",
    and: "et",
    strength: (times: string): string => `${times}\u00a0× le seuil`,
    strengthMeaning:
      "Le seuil est la plus forte ressemblance que le hasard devrait donner dans une classe comme celle-ci.",
    group: (count: number): string =>
      `Des paires signalées relient ces ${count} étudiants, qui ont peut-être une même source\u00a0:`,
    more: (count: number): string => `… et ${count} de plus`,
    closest: "Paires les plus proches sous le seuil",
    notFlagged: "non signalée",
    closestMeaning: "Le hasard peut expliquer ces paires. Elles montrent jusqu’où le reste de la classe se ressemble.",
    identicalFiles: "Fichiers identiques",
    identicalAnswer: "Ces étudiants ont rendu exactement le même texte, et il n’est pas banal.",
    identicalHelper:
      "Ces étudiants importent exactement le même fichier. Il ne compte pas, au cas où vous l’auriez distribué.",
    leftOut: "Fichiers non comparés",
    leftOutMeaning: (file: string, student: string): string =>
      `Ils dépassent ${file} caractères, ou ${student} pour un même étudiant, ou sont trop imbriqués pour être lus.`,
    rareLine: "en commun, et rare dans cette classe",
    commonLine: "en commun, mais courant ou fourni",
    linesCut: (count: number): string => `${count} ligne${frS(count)} de plus, non affichée${frS(count)}`,
    codeCut:
      "Le détail n’est pas affiché, pour limiter la taille de cette page. Le code figure sur les pages des étudiants.",
    reasons: {
      identical: "Les fichiers sont identiques.",
      code: (share: string): string =>
        `Aux noms, à la mise en page et à l’ordre près, ${share} du code distinctif d’une réponse se retrouve dans l’autre.`,
      unusedCode: "Les deux ont le même code qui ne sert à rien.",
      names: "Les deux emploient des noms rares dans cette classe\u00a0:",
      prose: "Les deux ont les mêmes tournures inhabituelles, en commentaire ou dans des chaînes\u00a0:",
      wrongAnswer: (others: number): string =>
        others === 0
          ? "Les deux donnent la même réponse fausse, qu’aucun autre étudiant ne donne\u00a0:"
          : `Les deux donnent la même réponse fausse, comme ${others} autre${frS(others)} étudiant${frS(others)}\u00a0:`,
      slight: "Les deux partagent plusieurs détails, dont aucun n’est rare.",
    },
    footer: "Comparé par Motif. Cette page nomme des étudiants\u00a0: elle est réservée aux enseignants.",
  },
});
