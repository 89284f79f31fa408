// An export of Grades, with headings such as `Lab 1 Points Grade <Numeric MaxPoints:25>`.
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { chooseGradeColumn, type GradeColumn } from "../../marks/grade-column.ts";
import { identifiersOf, nameOf } from "../../marks/person-columns.ts";
import type { Person, RosterContent } from "../../marks/roster.ts";
import { anyHeading, cellText, findColumn, type Row, rowError, type Sheet } from "../../marks/sheet.ts";
import { fold } from "../../marks/text.ts";
import { parseMaximum } from "../gradebook.ts";
import { brightspaceMessages } from "./messages.ts";

const keyHeading = /^(org ?defined ?id|user ?name)$/;
const lineEndHeading = /^end of line indicator$/;

export const brightspaceHeadings = anyHeading([keyHeading, lineEndHeading]);

const englishItem = /^(.+) (Points Grade|Weighted Grade|Scheme Symbol|Grade Symbol|Text Grade)$/is;
const englishTotal = /^(.+) (Numerator|Denominator)$/is;

/** The export puts `#` before each key, and alone at the end of each row, under headings in any language. */
function startsWithHash(sheet: Sheet, column: number, pattern: RegExp): boolean {
  const cells = sheet.rows.map((row) => cellText(row, column)).filter((cell) => cell !== "");
  return cells.some((cell) => pattern.test(cell)) && cells.every((cell) => cell.startsWith("#"));
}

export function keyColumns(sheet: Sheet): number[] {
  return [...sheet.header.keys()].filter(
    (column) => keyHeading.test(fold(sheet.header[column])) || (column < 2 && startsWithHash(sheet, column, /^#./)),
  );
}

/** -1 where the teacher removed it. */
export function lineEndColumn(sheet: Sheet): number {
  return sheet.header.findLastIndex(
    (heading, column) => lineEndHeading.test(fold(heading)) || (column > 1 && startsWithHash(sheet, column, /^#$/)),
  );
}

export function isBrightspaceGradebook(sheet: Sheet): boolean {
  if (findColumn(sheet, /^end of line indicator$|\bpoints grade\b.* maxpoints \d/) >= 0) return true;
  return lineEndColumn(sheet) >= 0 && keyColumns(sheet).length > 0;
}

/** `Lab 1 Points Grade`, which is what an import takes, and what stands between `<` and `>`. */
export function splitHeading(heading: string): { label: string; settings: string } {
  const [, label = heading, settings = ""] = /^(.*?)<([^<>]*)>$/s.exec(heading) ?? [];
  return { label: label.trim(), settings };
}

function gradeColumns(sheet: Sheet, language: Language): GradeColumn[] {
  const messages = brightspaceMessages[language];
  return sheet.header.flatMap((heading, column): GradeColumn[] => {
    const { label, settings } = splitHeading(heading);
    const [, title = label, value] = englishItem.exec(label) ?? englishTotal.exec(label) ?? [];
    if (!value && !settings) return [];
    // The maximum is the first setting; a weight and a category may follow.
    const outOf = parseMaximum(/^[^:]*:\s*(\d(?:[\d.,]*\d)?)/.exec(settings)?.[1] ?? "");
    const named = { column, title, aliases: [label], outOf };
    const takesPoints = value ? /^points/i.test(value) : /\b(points?|punt|pont|punkt)/.test(fold(label));
    if (!takesPoints || /^(calcul|formul)/.test(fold(settings)))
      return [{ ...named, derived: true, refusal: messages.derived }];
    if (settings && !/^(numeri|max)/.test(fold(settings))) return [{ ...named, refusal: messages.notNumeric }];
    return [outOf ? named : { ...named, refusal: messages.noMaximum }];
  });
}

function readPerson(sheet: Sheet, row: Row, keys: number[], markColumn: number, language: Language): Person {
  const bare = (text: string): string => text.replace(/^#/, "");
  const own = keys.map((column) => bare(cellText(row, column))).filter(Boolean);
  if (own.length === 0) throw rowError(sheet, row, brightspaceMessages[language].noKey, language);
  return {
    row,
    id: own[0],
    name: nameOf(sheet, row) || own[0],
    identifiers: [...new Set([...own, ...identifiersOf(sheet, row).map(bare)])].filter(Boolean),
    extensions: [],
    flags: /^exempt/.test(fold(cellText(row, markColumn))) ? ["excused"] : [],
  };
}

/** The download's numbers are in no column, so the general rules match it, by name. */
export function readBrightspaceGradebook(sheet: Sheet, wanted: string | undefined, language: Language): RosterContent {
  const keys = keyColumns(sheet);
  if (keys.length === 0) throw new UsageError(brightspaceMessages[language].noKeys(sheet.file));
  const { column, outOf } = chooseGradeColumn(sheet, gradeColumns(sheet, language), wanted, language);
  return {
    people: sheet.rows.map((row) => readPerson(sheet, row, keys, column, language)),
    markColumn: column,
    markHeading: sheet.header[column],
    outOf,
  };
}
