import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { chooseGradeColumn } from "../../marks/grade-column.ts";
import type { Person, RosterContent } from "../../marks/roster.ts";
import { cellText, findColumn, idText, type Row, rowError, type Sheet } from "../../marks/sheet.ts";
import { parseNumber } from "../../marks/text.ts";
import { examsOf, isValuesHeader } from "./export-file.ts";
import { apogeeMessages } from "./messages.ts";

/** For a mark with no column for its maximum. */
const frenchScale = 20;

function readPerson(sheet: Sheet, row: Row, language: Language): Person {
  const id = idText(row, 0);
  if (!id) throw rowError(sheet, row, apogeeMessages[language].noNumber, language);
  const parts = [/^apol a\d+ prenom$/, /^apol a\d+ nom$/].map((heading) => cellText(row, findColumn(sheet, heading)));
  return { row, id, name: parts.join(" ").trim() || id, identifiers: [id], extensions: [], flags: [] };
}

/** Each row has its own. Where they are empty or differ, a mark is written with the maximum of the run. */
function sharedMaximum({ rows }: Sheet, column: number): number | undefined {
  const maxima = new Set(rows.map((row) => parseNumber(cellText(row, column))).filter(Boolean));
  return maxima.size === 1 ? [...maxima][0] : undefined;
}

export function readApogeeExport(sheet: Sheet, wanted: string | undefined, language: Language): RosterContent {
  const messages = apogeeMessages[language];
  if (!sheet.bytes || sheet.separator !== "\t") throw new UsageError(messages.notAsExported(sheet.file));
  if (!isValuesHeader(sheet.header)) throw new UsageError(messages.noValues(sheet.file));
  const exams = examsOf(sheet);
  if (exams.length === 0) throw new UsageError(messages.noMarkColumn(sheet.file));
  const { column, maximumColumn } = chooseGradeColumn(sheet, exams, wanted, language);
  return {
    people: sheet.rows.map((row) => readPerson(sheet, row, language)),
    markColumn: column,
    markHeading: sheet.header[column],
    outOf: maximumColumn < 0 ? frenchScale : sharedMaximum(sheet, maximumColumn),
  };
}
