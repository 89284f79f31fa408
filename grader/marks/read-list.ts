// A list of the teacher's own: which column takes the marks, and out of how much.
import type { Language } from "../base/language.ts";
import { chooseGradeColumn } from "./grade-column.ts";
import { listPeople } from "./list-people.ts";
import { identifiersOf, maximumLabel, nameOf } from "./person-columns.ts";
import type { Person, RosterContent } from "./roster.ts";
import { cellText, type Sheet } from "./sheet.ts";
import { fold, parseNumber } from "./text.ts";

const markTitle = /^(mark|grade|note|score|punkte|bewertung|nota|calificacion|voto|cijfer)$/;

const amount = String.raw`(\d{1,4}(?:[.,]\d+)?)`;
const points = "(?:points?|pts?|marks|punkte|puntos|punti|pontos|punten)";
const maximumEndings = [
  // `Quiz 3/20` could be a date, and `TP1/2` two labs.
  String.raw`(?<!\d)/\s*${amount}\s*${points}?`,
  String.raw`(?<=\p{L}\d+)/(\d0+)`,
  String.raw`(?<!\p{L})(?:out of|sur|max(?:imum)?|von|sobre|su|op)[.:\s]*${amount}\s*${points}?`,
  String.raw`(?<=[(\[,:–-]\s*)${amount}\s*${points}`,
].map((source) => new RegExp(String.raw`${source}\.?\s*[)\]]?$`, "iu"));

/** `Lab 1 (out of 50)` is `lab 1`, and 50. */
function readHeading(heading: string): { title: string; outOf?: number } {
  const found = maximumEndings.map((ending) => ending.exec(heading)).find(Boolean);
  const outOf = parseNumber(found?.[1] ?? "");
  // A larger number is a year.
  return outOf && outOf <= 1000 ? { title: fold(heading.slice(0, found?.index)), outOf } : { title: fold(heading) };
}

/** Unless told to, fills no column that already holds something. */
function freeColumn(sheet: Sheet, people: Person[]): number | undefined {
  const empty = sheet.header
    .map((heading, column) => ({ ...readHeading(heading), column }))
    .filter(({ column }) => people.every(({ row }) => !cellText(row, column)));
  const scaled = empty.filter(({ outOf }) => outOf);
  return (empty.find(({ title }) => markTitle.test(title)) ?? (scaled.length === 1 ? scaled[0] : undefined))?.column;
}

function namedColumn(sheet: Sheet, wanted: string, language: Language): number | undefined {
  const exact = sheet.header.findIndex((heading) => fold(heading) === fold(wanted));
  if (exact >= 0) return exact;
  const titled = sheet.header
    .map((heading, column) => ({ column, title: readHeading(heading).title, aliases: [] }))
    .filter(({ title }) => title === fold(wanted));
  return titled.length > 0 ? chooseGradeColumn(sheet, titled, wanted, language).column : undefined;
}

/** A column is added where none suits. The maximum is in its heading, or on a row of points. */
export function readList(
  sheet: Sheet,
  wanted: string | undefined,
  newHeading: string,
  language: Language,
): RosterContent {
  const people = listPeople(sheet);
  const found = wanted === undefined ? freeColumn(sheet, people) : namedColumn(sheet, wanted, language);
  const markColumn = found ?? sheet.header.length;
  const markHeading = sheet.header[markColumn] ?? wanted ?? newHeading;
  const maxima = sheet.rows.find((row) => maximumLabel.test(fold(identifiersOf(sheet, row)[0] ?? nameOf(sheet, row))));
  const outOf = readHeading(markHeading).outOf ?? (maxima && parseNumber(cellText(maxima, markColumn)));
  const isForMarks = (heading: string): boolean => markTitle.test(readHeading(heading).title);
  const passedOver = (wanted ?? found) === undefined ? sheet.header.find(isForMarks) : undefined;
  return { people, markColumn, markHeading, outOf: outOf || undefined, passedOver };
}
