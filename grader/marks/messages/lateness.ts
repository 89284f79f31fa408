// Deadlines and late work.
import { defineMessages } from "../../base/language.ts";

type TimeSource = "teacher" | "worksheet" | "download";

const englishSources = {
  teacher: "the time recorded by the teacher",
  worksheet: "the time in the class worksheet",
  download: "the time recorded by the platform",
};

const frenchSources = {
  teacher: "heure saisie par l’enseignant",
  worksheet: "heure du formulaire d’évaluation",
  download: "heure enregistrée par la plateforme",
};

export const lateMessages = defineMessages({
  en: {
    needs: (flag: string, other: string) => `${flag} needs ${other}.`,
    badGrace: (text: string) => `--grace: "${text}" is not a length of time such as 15m, 2h or 1d.`,
    cutoffBeforeDeadline: "--cutoff comes before --deadline.",
    withinGrace: "This is within the grace period, so there is no penalty.",
    capped: "That is the most that lateness takes off.",
    cutOff: "This is after the cut-off, so the work earns 0.",
    pastCutoff: (names: string) => `Sent after the cut-off, so marked 0: ${names}.`,
    due: (time: string, zone: string, extended: boolean) =>
      `${extended ? "Deadline extended to" : "Due on"} ${time} (${zone}).`,
    submitted: (time: string, source: TimeSource) => `Submitted on ${time}, by ${englishSources[source]}.`,
    timeUnknown: "The time of submission is not known, so there is no penalty.",
    late: (days: number, percent: string | undefined) =>
      `${days} ${days > 1 ? "days" : "day"} late: ${percent ? `${percent}% of the score is taken off` : "no penalty"}.`,
    untimed: (names: string) => `No time of submission is known, so no late penalty applies, for: ${names}.`,
    flaggedLate: (platform: string, names: string) =>
      `${platform} says late but not by how much, so no penalty applies until the manual marks give a time, for: ${names}.`,
    extensionsUnused: (names: string) => `Without --deadline, the extension has no effect for: ${names}.`,
    mostLate: (late: number, timed: number, due: string, zone: string) =>
      `${late} of ${timed} submissions are late. Check the deadline, which is ${due} (${zone}).`,
    laterExtension: (names: string) =>
      `Late by the extension in your manual marks, which comes before the later one in the roster: ${names}. Clear yours if the roster’s is right.`,
    earlyExtension: (names: string) =>
      `The extension comes before the class’s deadline, and has no effect, for: ${names}.`,
    farOff: (days: number, due: string) =>
      `All the work was sent over ${days} days early. Check the deadline, which is ${due}.`,
    tinyPenalty: (percent: string) =>
      `--late-penalty is a percentage, so each day takes off only ${percent}%. For a tenth, give 10.`,
  },
  fr: {
    needs: (flag, other) => `${flag} demande ${other}.`,
    badGrace: (text) => `--grace\u00a0: «\u00a0${text}\u00a0» n’est pas une durée comme 15m, 2h ou 1j.`,
    cutoffBeforeDeadline: "--cutoff précède --deadline.",
    withinGrace: "C’est dans le délai de tolérance\u00a0: aucune pénalité.",
    capped: "C’est le plafond de la pénalité.",
    cutOff: "C’est après la date butoir\u00a0: le travail vaut 0.",
    pastCutoff: (names) => `Travaux remis après la date butoir, donc notés 0\u00a0: ${names}.`,
    due: (time, zone, extended) => `${extended ? "Date limite prolongée au" : "À rendre le"} ${time} (${zone}).`,
    submitted: (time, source) => `Remis le ${time} (${frenchSources[source]}).`,
    timeUnknown: "L’heure de remise est inconnue : aucune pénalité.",
    late: (days, percent) =>
      `${days} ${days > 1 ? "jours" : "jour"} de retard : ${percent ? `${percent} % des points sont retirés` : "aucune pénalité"}.`,
    untimed: (names) => `Heure de remise inconnue, donc aucune pénalité de retard, pour : ${names}.`,
    flaggedLate: (platform, names) =>
      `${platform} signale un retard sans sa durée ; aucune pénalité tant que les notes manuelles ne donnent pas l’heure, pour : ${names}.`,
    extensionsUnused: (names) => `Sans --deadline, la prolongation est sans effet pour : ${names}.`,
    mostLate: (late, timed, due, zone) =>
      `${late} travaux sur ${timed} sont en retard. Vérifiez la date limite, qui est le ${due} (${zone}).`,
    laterExtension: (names) =>
      `En retard d’après la prolongation de vos notes manuelles, qui prime sur celle, plus longue, de la liste\u00a0: ${names}. Effacez la vôtre si celle de la liste est la bonne.`,
    earlyExtension: (names) =>
      `La prolongation précède la date limite de la classe, et reste sans effet, pour\u00a0: ${names}.`,
    farOff: (days, due) =>
      `Tous les travaux ont plus de ${days} jours d’avance. Vérifiez la date limite, qui est le ${due}.`,
    tinyPenalty: (percent) =>
      `--late-penalty est un pourcentage\u00a0: chaque jour ne retire que ${percent}\u00a0%. Pour un dixième, indiquez 10.`,
  },
});
