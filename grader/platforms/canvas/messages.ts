import { defineMessages, localizer } from "../../base/language.ts";

export const canvasMessages = defineMessages({
  en: {
    download: "Canvas download",
    webLink: "a web address was sent in place of files. It was not opened.",
    roster: "a Canvas gradebook",
    notAnId: (cell: string) => `"${cell}" is not a Canvas ID.`,
    wrongColumns: (file: string) =>
      `${file} must start with the columns Student, ID, … Section, in Canvas's order. Export the gradebook again.`,
    takenForTotal: (title: string) =>
      `Canvas would take "${title}" for a total and not import it. Rename the assignment.`,
    gradebook: "import in the Canvas gradebook",
  },
  fr: {
    download: "téléchargement Canvas",
    webLink: "une adresse web a été rendue à la place de fichiers. Elle n’a pas été ouverte.",
    roster: "un carnet Canvas",
    notAnId: (cell) => `« ${cell} » n’est pas un ID Canvas.`,
    wrongColumns: (file) =>
      `${file} doit commencer par les colonnes Student, ID, … Section, dans l’ordre de Canvas. Exportez à nouveau le carnet.`,
    takenForTotal: (title) =>
      `Canvas prendrait « ${title} » pour un total et ne l’importerait pas. Renommez le devoir.`,
    gradebook: "à importer dans le carnet de notes Canvas",
  },
});

export const localized = localizer(canvasMessages);
