// What a student and a teacher are told about a run that is not the one asked for.
import { defineMessages } from "../../base/language.ts";

export const runMessages = defineMessages({
  en: {
    notThisAlgorithm: (name: string): string =>
      `${name} gives right answers, but does not run like the algorithm asked for.`,
    runsLike: (name: string, title: string): string =>
      `${name} gives right answers, but runs like the algorithm of another exercise: ${title}.`,
    movesBy: (from: number, expected: number, own: number): string =>
      `From position ${from}, the algorithm asked for moves the pattern by ${expected}, and your code by ${own}.`,
    triesAnother: (window: number): string =>
      `Your code tries the window at position ${window}, which the algorithm asked for passes over.`,
    passesOver: (window: number): string =>
      `Your code passes over the window at position ${window}, which the algorithm asked for tries.`,
    review:
      "The answers and the cost are right, but the run is not one that this exercise knows. Check that this is the algorithm asked for.",
    reviewOnHidden:
      "The run is as expected on the inputs that students can see, and not on a hidden one. Check that this is the algorithm asked for.",
  },
  fr: {
    notThisAlgorithm: (name) => `${name} donne les bonnes réponses, mais ne se déroule pas comme l’algorithme demandé.`,
    runsLike: (name, title) =>
      `${name} donne les bonnes réponses, mais se déroule comme l’algorithme d’un autre exercice\u00a0: ${title}.`,
    movesBy: (from, expected, own) =>
      `Depuis la position ${from}, l’algorithme demandé décale le motif de ${expected}, et votre code de ${own}.`,
    triesAnother: (window) => `Votre code essaie la fenêtre en position ${window}, que l’algorithme demandé saute.`,
    passesOver: (window) => `Votre code saute la fenêtre en position ${window}, que l’algorithme demandé essaie.`,
    review:
      "Les réponses et le coût sont justes, mais le déroulement n’est aucun de ceux que connaît cet exercice. Vérifiez qu’il s’agit de l’algorithme demandé.",
    reviewOnHidden:
      "Le déroulement est celui attendu sur les entrées que voient les étudiants, mais pas sur une entrée cachée. Vérifiez qu’il s’agit de l’algorithme demandé.",
  },
});
