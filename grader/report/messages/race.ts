// The words of `motif race`.
import { defineMessages } from "../../base/language.ts";
import type { Disagreement } from "../race/result.ts";

export const raceMessages = defineMessages({
  en: {
    title: (pattern: string, file: string): string => `${pattern} in ${file}`,
    characters: (length: string): string => `${length} characters`,
    fasta: (length: string, records: number): string =>
      `FASTA, ${length} letters in ${records} record${records === 1 ? "" : "s"}`,
    above255: (count: string): string => `${count} with a code above 255`,
    occurrences: (shown: string, count: number): string => `${shown} occurrence${count === 1 ? "" : "s"}`,
    search: "Search",
    found: "Found",
    time: "Time",
    authors: { student: "yours", reference: "reference" },
    statuses: {
      agrees: "right",
      disagrees: "wrong positions",
      "narrow-only": "right for codes up to 255",
      failed: "no answer",
      skipped: "not run",
    },
    racing: "Racing",
    allAgree: "Every search finds the same positions, and they are the right ones.",
    disagrees: ({ kind, position, missed, invented, line, record }: Disagreement): string => {
      const within = record ? ` (${record.name}, position ${record.position})` : line ? ` (line ${line})` : "";
      const where = `position ${position}${within}`;
      if (kind === "order") return `It finds the right positions, but repeated or out of order, from ${where}.`;
      return `${missed} missed and ${invented} invented. The first is ${kind} at ${where}.`;
    },
    narrowOnly: (symptom: string): string =>
      `Right for codes up to 255, which is all that the course asks; its figures are for the text with the other characters replaced. A table of 256 entries has no place for those, and a Map would. On the text as it is: ${symptom}`,
    notAccepted: (length: number, id: string): string =>
      `Not run: this pattern, of ${length} characters, is outside the exercise’s contract, which "motif show ${id}" states.`,
    limits: {
      steps: "It was stopped: it loops for ever, or takes far more steps than trying every position would.",
      depth: "Its recursion goes too deep. The course’s texts are short, but one of this length needs a loop.",
      memory: "It ran out of memory.",
      output: "It returns far too many positions.",
      time: "It was stopped after ten minutes.",
    },
    sampled:
      "≈ marks comparisons counted on the start of the text, then scaled to its length; --exact counts them all.",
    method:
      "Comparisons and steps include the tables, and are the same on every machine. Times are those of the sandbox, an interpreter: compare them with one another only.",
    footer: "Raced by Motif",
    notAFile: (path: string): string => `--text takes the path of a file, and ${path} is not one.`,
    unreadable: (path: string, cause: string): string => `cannot read ${path}: ${cause}`,
    tooLarge: (path: string, megabytes: number): string => `${path} holds more than ${megabytes} MB; use a part of it.`,
    notText: (path: string): string => `${path} is not plain text. Save it as .txt first.`,
    emptyText: (path: string): string => `${path} is empty.`,
    emptyPattern: "the pattern is empty.",
    tooMany: (limit: string): string => `the pattern occurs more than ${limit} times; choose a longer one.`,
    noSearch: (where: string): string =>
      `found no search to run in ${where}. Name each file after its exercise; "motif list" shows them all.`,
  },
  fr: {
    title: (pattern, file) => `${pattern} dans ${file}`,
    characters: (length) => `${length} caractères`,
    fasta: (length, records) => `FASTA, ${length} lettres en ${records} séquence${records > 1 ? "s" : ""}`,
    above255: (count) => `dont ${count} de code supérieur à 255`,
    occurrences: (shown, count) => `${shown} occurrence${count > 1 ? "s" : ""}`,
    search: "Recherche",
    found: "Trouvées",
    time: "Temps",
    authors: { student: "la vôtre", reference: "référence" },
    statuses: {
      agrees: "juste",
      disagrees: "positions fausses",
      "narrow-only": "juste pour les codes jusqu’à 255",
      failed: "pas de réponse",
      skipped: "non exécutée",
    },
    racing: "Course",
    allAgree: "Toutes les recherches trouvent les mêmes positions, et ce sont les bonnes.",
    disagrees: ({ kind, position, missed, invented, line, record }) => {
      const within = record ? ` (${record.name}, position ${record.position})` : line ? ` (ligne ${line})` : "";
      const where = `position ${position}${within}`;
      if (kind === "order") return `Les positions sont les bonnes, mais répétées ou en désordre, dès la ${where}.`;
      const first = kind === "missed" ? "manquée" : "inventée";
      return `Occurrences manquées\u00a0: ${missed}\u00a0; inventées\u00a0: ${invented}. La première est ${first} en ${where}.`;
    },
    narrowOnly: (symptom) =>
      `Juste pour les codes jusqu’à 255, et le cours n’en demande pas plus\u00a0; ses mesures portent sur le texte où les autres caractères sont remplacés. Une table de 256 cases n’a pas de place pour eux, contrairement à une Map. Sur le texte tel quel\u00a0: ${symptom}`,
    notAccepted: (length, id) =>
      `Non exécutée\u00a0: ce motif de ${length} caractères sort du contrat de l’exercice, qu’énonce «\u00a0motif show ${id}\u00a0».`,
    limits: {
      steps:
        "Elle a été interrompue\u00a0: elle boucle sans fin, ou fait bien plus d’étapes qu’en essayant chaque position.",
      depth: "Sa récursion est trop profonde. Les textes du cours sont courts, mais celui-ci demande une boucle.",
      memory: "Elle a épuisé la mémoire.",
      output: "Elle renvoie beaucoup trop de positions.",
      time: "Elle a été interrompue au bout de dix minutes.",
    },
    sampled:
      "≈ signale des comparaisons comptées sur le début du texte, puis rapportées à sa longueur\u00a0; --exact les compte toutes.",
    method:
      "Les comparaisons et les étapes incluent le calcul des tables, et sont les mêmes sur toute machine. Les temps sont ceux du bac à sable, un interpréteur\u00a0: ne les comparez qu’entre eux.",
    footer: "Course organisée par Motif",
    notAFile: (path) => `--text attend le chemin d’un fichier, et ${path} n’en est pas un.`,
    unreadable: (path, cause) => `impossible de lire ${path} : ${cause}`,
    tooLarge: (path, megabytes) => `${path} contient plus de ${megabytes} Mo ; prenez-en une partie.`,
    notText: (path) => `${path} n’est pas du texte brut. Enregistrez-le d’abord en .txt.`,
    emptyText: (path) => `${path} est vide.`,
    emptyPattern: "le motif est vide.",
    tooMany: (limit) => `le motif apparaît plus de ${limit} fois ; choisissez-en un plus long.`,
    noSearch: (where) =>
      `aucune recherche à exécuter dans ${where}. Donnez à chaque fichier le nom de son exercice ; « motif list » les affiche tous.`,
  },
});
