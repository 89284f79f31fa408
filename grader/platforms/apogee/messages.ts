import { defineMessages, localizer } from "../../base/language.ts";

export const apogeeMessages = defineMessages({
  en: {
    roster: "an Apogée export",
    notAsExported: (file: string) =>
      `${file} comes from Apogée, but is no longer text with tabs, which Apogée needs back. Give the file as Apogée exported it.`,
    noMarkColumn: (file: string) =>
      `${file} comes from Apogée, but its section XX-APO_COLONNES-XX describes no column of marks (type N). Export it again, with the marks.`,
    noValues: (file: string) =>
      `${file} comes from Apogée, but lacks the students of section XX-APO_VALEURS-XX. Export it again.`,
    noNumber: "the student has no number.",
    filledExport: "import in Apogée",
  },
  fr: {
    roster: "un export Apogée",
    notAsExported: (file) =>
      `${file} vient d’Apogée, mais n’est plus le texte à tabulations qu’Apogée attend en retour. Donnez le fichier tel qu’Apogée l’a exporté.`,
    noMarkColumn: (file) =>
      `${file} vient d’Apogée, mais sa section XX-APO_COLONNES-XX ne décrit aucune colonne de notes (type N). Exportez-le à nouveau, avec les notes.`,
    noValues: (file) =>
      `${file} vient d’Apogée, mais il lui manque les étudiants de la section XX-APO_VALEURS-XX. Exportez-le à nouveau.`,
    noNumber: "l’étudiant n’a pas de numéro.",
    filledExport: "à importer dans Apogée",
  },
});

export const localized = localizer(apogeeMessages);
