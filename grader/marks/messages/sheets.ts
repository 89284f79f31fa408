// Sheets, rosters and dates that cannot be read.
import { defineMessages } from "../../base/language.ts";

export const sheetMessages = defineMessages({
  en: {
    atRow: (file: string, row: number, problem: string) => `${file}, row ${row}: ${problem}`,
    cannotRead: (file: string, cause: string) => `Cannot read ${file}: ${cause}`,
    tooLarge: (file: string, megabytes: number) => `${file} is over the limit of ${megabytes} MB for a CSV file.`,
    notCsv: (file: string) => `${file} is a workbook, an archive or a PDF. Save it as CSV from your spreadsheet.`,
    noHeader: (file: string, expected: string) => `${file} has no header row that Motif knows. Expected: ${expected}.`,
    tooManyCells: (separator: string) =>
      `more cells than the header has. Put quotes round any cell that contains ${JSON.stringify(separator)}.`,
    emptyRoster: (file: string) => `${file} lists no student.`,
    listedTwice: (id: string, row: number) => `"${id}" is already in row ${row}. Give each student one row and an id.`,
    badMaximum: (cell: string) => `"${cell}" is not a valid maximum grade, or differs from the other rows.`,
    badZone: (zone: string) => `--timezone: "${zone}" is not a time zone such as Europe/Paris.`,
    badDate: (text: string) => `"${text}" is not a date such as 2026-03-02 23:59.`,
    ambiguousDate: (text: string) =>
      `"${text}" could have the day or the month first. Give --date-order dmy or mdy, or name the month, as in 2 March 2026 23:59.`,
    againstOrder: (text: string, order: string) =>
      `"${text}" does not have the ${order === "dmy" ? "day" : "month"} first, as --date-order ${order} says.`,
    oneOf: (choices: string[]) => choices.with(-1, `or ${choices.at(-1)}`).join(", "),
  },
  fr: {
    atRow: (file, row, problem) => `${file}, ligne ${row} : ${problem}`,
    cannotRead: (file, cause) => `Impossible de lire ${file} : ${cause}`,
    tooLarge: (file, megabytes) => `${file} dépasse la limite de ${megabytes} Mo pour un fichier CSV.`,
    notCsv: (file) => `${file} est un classeur, une archive ou un PDF. Enregistrez-le en CSV depuis votre tableur.`,
    noHeader: (file, expected) => `${file} n’a pas de ligne d’en-tête connue de Motif. Attendu : ${expected}.`,
    tooManyCells: (separator) =>
      `plus de cellules que dans l’en-tête. Mettez entre guillemets toute cellule qui contient ${JSON.stringify(separator)}.`,
    emptyRoster: (file) => `${file} ne contient aucun étudiant.`,
    listedTwice: (id, row) => `« ${id} » figure déjà à la ligne ${row}. Il faut une ligne et un id par étudiant.`,
    badMaximum: (cell) => `« ${cell} » n’est pas une note maximale valide, ou diffère des autres lignes.`,
    badZone: (zone) => `--timezone : « ${zone} » n’est pas un fuseau horaire comme Europe/Paris.`,
    badDate: (text) => `« ${text} » n’est pas une date comme 2026-03-02 23:59.`,
    ambiguousDate: (text) =>
      `« ${text} » peut commencer par le jour ou par le mois. Indiquez --date-order dmy ou mdy, ou nommez le mois, comme dans 2 mars 2026 23:59.`,
    againstOrder: (text, order) =>
      `« ${text} » ne commence pas par le ${order === "dmy" ? "jour" : "mois"}, contrairement à --date-order ${order}.`,
    oneOf: (choices) => choices.with(-1, `ou ${choices.at(-1)}`).join(", "),
  },
});
