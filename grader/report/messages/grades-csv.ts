import { defineMessages } from "../../base/language.ts";

export const gradesCsvMessages = defineMessages({
  en: {
    headings: { before: ["id", "name"], after: ["score", "max score", "penalty %", "mark", "out of", "remarks"] },
    remarks: {
      absent: "sent nothing",
      workNotFound: "work not found",
      unreadable: "unreadable files",
      graderError: "grader error",
      review: "to review",
      manual: "manual mark",
      late: "late",
    },
  },
  fr: {
    headings: { before: ["id", "nom"], after: ["points", "points max", "pénalité %", "note", "sur", "remarques"] },
    remarks: {
      absent: "rien de remis",
      workNotFound: "travail introuvable",
      unreadable: "fichiers illisibles",
      graderError: "erreur du correcteur",
      review: "à relire",
      manual: "note manuelle",
      late: "en retard",
    },
  },
});
