// Why a mark changed.
import { defineMessages } from "../../../base/language.ts";

type Optional = string | undefined;

export const changeMessages = defineMessages({
  en: {
    joined: "new in the class",
    left: "no longer in the class",
    workAdded: "work added",
    workGone: "their work is no longer in the class",
    newCode: (id: string, verdicts: string) => `new code for ${id} (${verdicts})`,
    regraded: (id: string, verdicts: string, cause: string) => `${id} graded again (${verdicts}): ${cause}`,
    causes: {
      seed: "the seed changed",
      course: "the course or Motif changed",
      unknown: "the code, the course or Motif changed",
    },
    points: (id: string, from: string, to: string) => `points of ${id} ${from} → ${to}`,
    manual: (id: Optional, from: Optional, to: Optional) =>
      `manual mark${id ? ` on ${id}` : ""} ${to ? [from, to].filter(Boolean).join(" → ") : "removed"}`,
    exercisesAdded: (ids: string) => `now graded: ${ids}`,
    exercisesRemoved: (ids: string) => `no longer graded: ${ids}`,
    penalty: (from: string, to: string, cause: string) => `late penalty ${from}% → ${to}% (${cause})`,
    noDeadline: "no deadline any more",
    dueOn: (time: string) => `due ${time}`,
    sentOn: (time: string) => `submitted ${time}`,
    timeUnknown: "the time of submission is no longer known",
    policy: "the late policy changed",
    appliesAgain: "the final mark is no longer manual",
    scale: "the scale changed",
    absentZero: "sent nothing, under --absent-zero",
    noLongerZero: "no 0 for absence any more: the roster has a mark or a submission, or --absent-zero is off",
    unreadable: "no code can be read any more",
    readable: "their files can now be read",
  },
  fr: {
    joined: "arrivée dans la classe",
    left: "n’est plus dans la classe",
    workAdded: "travail ajouté",
    workGone: "son travail n’est plus dans la classe",
    newCode: (id, verdicts) => `nouveau code pour ${id} (${verdicts})`,
    regraded: (id, verdicts, cause) => `${id} corrigé à nouveau (${verdicts})\u00a0: ${cause}`,
    causes: {
      seed: "la graine a changé",
      course: "le cours ou Motif a changé",
      unknown: "le code, le cours ou Motif a changé",
    },
    points: (id, from, to) => `points de ${id} ${from} → ${to}`,
    manual: (id, from, to) =>
      `note manuelle${id ? ` pour ${id}` : ""} ${to ? [from, to].filter(Boolean).join(" → ") : "retirée"}`,
    exercisesAdded: (ids) => `compte désormais\u00a0: ${ids}`,
    exercisesRemoved: (ids) => `ne compte plus\u00a0: ${ids}`,
    penalty: (from, to, cause) => `pénalité de retard ${from}\u00a0% → ${to}\u00a0% (${cause})`,
    noDeadline: "plus de date limite",
    dueOn: (time) => `à rendre le ${time}`,
    sentOn: (time) => `remis le ${time}`,
    timeUnknown: "l’heure de remise n’est plus connue",
    policy: "les règles de retard ont changé",
    appliesAgain: "la note finale n’est plus manuelle",
    scale: "le total a changé",
    absentZero: "rien de remis, avec --absent-zero",
    noLongerZero: "plus de 0 pour absence\u00a0: la liste indique une note ou une remise, ou --absent-zero est retiré",
    unreadable: "plus aucun code n’est lisible",
    readable: "ses fichiers sont maintenant lisibles",
  },
});
