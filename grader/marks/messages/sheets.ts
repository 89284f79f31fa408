// Sheets, rosters and dates that cannot be read.
import { defineMessages } from "../../base/language.ts";

export const sheetMessages = defineMessages({
  en: {
    atRow: (file: string, row: number, problem: string) => `${file}, row ${row}: ${problem}`,
    inTab: (file: string, tab: string) => `${file}, sheet "${tab}"`,
    quoted: (text: string) => `"${text}"`,
    cannotRead: (file: string, cause: string) => `Cannot read ${file}: ${cause}`,
    tooLarge: (file: string, megabytes: number) => `${file} is over the limit of ${megabytes} MB for a sheet.`,
    extents: { rows: "rows", columns: "columns", cells: "cells" },
    tooMany: (file: string, most: string, what: string) =>
      `${file} is over the limit of ${most} ${what} for a sheet. Keep only the students and the columns that this run needs.`,
    workbookTooLarge: (file: string, megabytes: number) =>
      `${file} unpacks to far more than a class list holds: the limit is ${megabytes} MB. Copy the list alone into a new workbook, or save it as CSV.`,
    otherFormats: {
      ods: "an OpenDocument file (.ods)",
      xls: "an Excel 97–2003 workbook (.xls) or a workbook with a password",
      pdf: "a PDF",
      markup: "a web page or an XML file",
      zip: "a zip archive with no .xlsx workbook in it",
      damaged: "a damaged or incomplete workbook or zip archive",
    },
    otherFormat: (file: string, format: string) =>
      `${file} is ${format}, which Motif cannot read as a sheet. Save it as CSV or .xlsx from your spreadsheet.`,
    emptyFile: (file: string) => `${file} is empty.`,
    noHeader: (file: string, found: string, expected: string) =>
      `${file} has no header row that Motif knows. It found: ${found}. Change or add the headings. Motif reads: ${expected}.`,
    noNames: (file: string, found: string) =>
      `Motif cannot tell which column of ${file} names the students. Its headings are: ${found}. Call that column name, id or email.`,
    severalTabs: (file: string, tabs: string) =>
      `Several sheets of ${file} could be the one to read: ${tabs}. Save the right one as CSV, or alone in a workbook.`,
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
    ambiguousMonth: (text: string) =>
      `The word for the month in "${text}" can mean several months. Add the weekday, or write the date as in 2026-03-02 23:59.`,
    oneOf: (choices: string[]) => choices.with(-1, `or ${choices.at(-1)}`).join(", "),
  },
  fr: {
    atRow: (file, row, problem) => `${file}, ligne ${row}\u00a0: ${problem}`,
    inTab: (file, tab) => `${file}, feuille «\u00a0${tab}\u00a0»`,
    quoted: (text) => `«\u00a0${text}\u00a0»`,
    cannotRead: (file, cause) => `Impossible de lire ${file}\u00a0: ${cause}`,
    tooLarge: (file, megabytes) => `${file} dépasse la limite de ${megabytes}\u00a0Mo pour un tableau.`,
    extents: { rows: "lignes", columns: "colonnes", cells: "cellules" },
    tooMany: (file, most, what) =>
      `${file} dépasse la limite d’un tableau (${what}\u00a0: ${most}). Ne gardez que les étudiants et les colonnes utiles à cette correction.`,
    workbookTooLarge: (file, megabytes) =>
      `Une fois décompressé, ${file} est bien plus gros qu’une liste d’étudiants\u00a0: la limite est de ${megabytes}\u00a0Mo. Copiez la liste seule dans un nouveau classeur, ou enregistrez-la en CSV.`,
    otherFormats: {
      ods: "un fichier OpenDocument (.ods)",
      xls: "un classeur Excel 97-2003 (.xls) ou un classeur protégé par un mot de passe",
      pdf: "un PDF",
      markup: "une page web ou un fichier XML",
      zip: "une archive zip sans classeur .xlsx",
      damaged: "un classeur ou une archive zip endommagés ou incomplets",
    },
    otherFormat: (file, format) =>
      `${file} est ${format}, que Motif ne sait pas lire comme un tableau. Enregistrez-le en CSV ou en .xlsx depuis votre tableur.`,
    emptyFile: (file) => `${file} est vide.`,
    noHeader: (file, found, expected) =>
      `${file} n’a pas de ligne d’en-tête connue de Motif. Il y a trouvé\u00a0: ${found}. Modifiez ou ajoutez les en-têtes. Motif lit\u00a0: ${expected}.`,
    noNames: (file, found) =>
      `Motif ne sait pas quelle colonne de ${file} désigne les étudiants. Ses en-têtes sont\u00a0: ${found}. Appelez cette colonne nom, id ou courriel.`,
    severalTabs: (file, tabs) =>
      `Plusieurs feuilles de ${file} pourraient être la bonne\u00a0: ${tabs}. Enregistrez celle qui convient en CSV, ou seule dans un classeur.`,
    tooManyCells: (separator) =>
      `plus de cellules que dans l’en-tête. Mettez entre guillemets toute cellule qui contient ${JSON.stringify(separator)}.`,
    emptyRoster: (file) => `${file} ne contient aucun étudiant.`,
    listedTwice: (id, row) =>
      `«\u00a0${id}\u00a0» figure déjà à la ligne ${row}. Il faut une ligne et un id par étudiant.`,
    badMaximum: (cell) => `«\u00a0${cell}\u00a0» n’est pas une note maximale valide, ou diffère des autres lignes.`,
    badZone: (zone) => `--timezone\u00a0: «\u00a0${zone}\u00a0» n’est pas un fuseau horaire comme Europe/Paris.`,
    badDate: (text) => `«\u00a0${text}\u00a0» n’est pas une date comme 2026-03-02 23:59.`,
    ambiguousDate: (text) =>
      `«\u00a0${text}\u00a0» peut commencer par le jour ou par le mois. Indiquez --date-order dmy ou mdy, ou nommez le mois, comme dans 2 mars 2026 23:59.`,
    againstOrder: (text, order) =>
      `«\u00a0${text}\u00a0» ne commence pas par le ${order === "dmy" ? "jour" : "mois"}, contrairement à --date-order ${order}.`,
    ambiguousMonth: (text) =>
      `Dans «\u00a0${text}\u00a0», le nom du mois peut désigner plusieurs mois. Ajoutez le jour de la semaine, ou écrivez la date comme 2026-03-02 23:59.`,
    oneOf: (choices) => choices.with(-1, `ou ${choices.at(-1)}`).join(", "),
  },
});
