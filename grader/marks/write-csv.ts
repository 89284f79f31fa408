import { stringify } from "csv-stringify/sync";
import type { Language } from "../base/language.ts";
import { readable } from "../base/text.ts";

/**
 * Where a formula could start: a spreadsheet set to another separator starts a cell after any of them. It looks ahead
 * first, so as not to look back from every space of a long run.
 */
export const formulaStart = /(?=[=+@＝＋＠－-])(?<=^\s*|[,;\t\n]"*)[=+@＝＋＠－-]+/g;

/** An apostrophe makes a spreadsheet take what follows as text. A lone dash or a negative number cannot run. */
function neutralize(cell: string): string {
  return /^-[\d.,]*$/.test(cell) ? cell : readable(cell).replace(formulaStart, "'$&");
}

/** Excel takes its separator from the system's language, and needs the byte-order mark to read UTF-8. */
export function localSeparator(language: Language): string {
  return language === "fr" ? ";" : ",";
}

/** With no grouping of thousands, and the decimal mark that goes with the separator. */
export function numberCell(value: number | null | undefined, separator = ","): string {
  return String(value ?? "").replace(".", separator === ";" ? "," : ".");
}

export function toCsv(rows: string[][], separator = ",", { quoteAll = false } = {}): string {
  return stringify(
    rows.map((row) => row.map(neutralize)),
    {
      bom: true,
      delimiter: separator,
      record_delimiter: "\r\n",
      quoted_match: /[\n\t]/,
      quoted: quoteAll,
      quoted_empty: quoteAll,
    },
  );
}
