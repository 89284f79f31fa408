import { defineMessages } from "../../base/language.ts";

export const gradeColumnMessages = defineMessages({
  en: {
    choose: (file: string, titles: string) => `Choose one assignment of ${file} with --column. It has: ${titles}`,
    unknown: (file: string, wanted: string, titles: string) =>
      `--column: ${file} has no assignment "${wanted}". It has: ${titles}`,
    refused: (file: string, heading: string, why: string) => `Motif cannot fill "${heading}" in ${file}: ${why}`,
    noColumn: (file: string) =>
      `${file} has no column that takes points. Export the gradebook again, with the assignment's points.`,
  },
  fr: {
    choose: (file, titles) => `Choisissez un devoir de ${file} avec --column. Il contient : ${titles}`,
    unknown: (file, wanted, titles) => `--column : ${file} n’a pas de devoir « ${wanted} ». Il contient : ${titles}`,
    refused: (file, heading, why) => `Motif ne peut pas remplir « ${heading} » dans ${file} : ${why}`,
    noColumn: (file) =>
      `${file} n’a aucune colonne de points. Exportez à nouveau le carnet, avec les points du devoir.`,
  },
});
