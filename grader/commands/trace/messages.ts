import { defineMessages } from "../../base/language.ts";

export const traceMessages = defineMessages({
  en: {
    right: "This answer is right.",
    noExpected: "This kit holds expected answers for the visible cases only.",
    referenceOnly: (id: string): string => `No answer to ${id} was found here: this is the reference alone.`,
    noAnswer: (name: string, where: string, file: string): string =>
      `found no ${name} to run in ${where}. Write it in ${file}.`,
    verdictsOnly: "this course gives verdicts only, so it shows no replay.",
    unknownFunction: (name: string, known: string): string => `the exercise has no function ${name}; it has ${known}.`,
    unknownArgument: (name: string, signature: string): string => `${signature} has no argument "${name}".`,
    missingArgument: (flag: string, signature: string): string => `${signature} also needs ${flag}.`,
    notAnAssignment: (text: string): string => `--arg takes name=value, not "${text}".`,
    badValue: (name: string, example: string): string => `${name} must be JSON of the same kind as ${example}.`,
    tooLong: (limit: number): string =>
      `trace takes inputs of up to ${limit} characters; "motif race" is for longer ones.`,
    outsideContract: (call: string, id: string): string =>
      `${call} is outside the exercise’s contract; "motif show ${id}" states it.`,
  },
  fr: {
    right: "Cette réponse est juste.",
    noExpected: "Ce kit ne contient les réponses attendues que pour les cas visibles.",
    referenceOnly: (id) => `Aucune réponse à ${id} n’a été trouvée ici\u00a0: voici la référence seule.`,
    noAnswer: (name, where, file) => `aucune fonction ${name} à exécuter dans ${where}. Écrivez-la dans ${file}.`,
    verdictsOnly: "ce cours ne donne que les verdicts, et ne montre donc aucune exécution.",
    unknownFunction: (name, known) => `l’exercice n’a pas de fonction ${name} ; il a ${known}.`,
    unknownArgument: (name, signature) => `${signature} n’a pas d’argument « ${name} ».`,
    missingArgument: (flag, signature) => `${signature} demande aussi ${flag}.`,
    notAnAssignment: (text) => `--arg attend nom=valeur, et non « ${text} ».`,
    badValue: (name, example) => `${name} doit être du JSON de même nature que ${example}.`,
    tooLong: (limit) => `trace accepte des entrées d’au plus ${limit} caractères ; au-delà, utilisez « motif race ».`,
    outsideContract: (call, id) => `${call} sort du contrat de l’exercice ; « motif show ${id} » l’énonce.`,
  },
});
