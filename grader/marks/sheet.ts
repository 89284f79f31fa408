// A CSV file or a workbook as people save it: any usual encoding and separator, a title above the header, empty rows.
import { UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import { clip, visible } from "../base/text.ts";
import { remembered } from "../intake/remembered.ts";
import { sheetMessages } from "./messages/sheets.ts";
import { type FoundHeader, findHeader, type HeaderSigns, likelyHeadings } from "./sheet-file/find-header.ts";
import { readingError, readTables, type Table } from "./sheet-file/tables.ts";
import { abridge, fold } from "./text.ts";

export interface Row {
  /** As the spreadsheet numbers it. */
  number: number;
  /** The name of its sheet, in a workbook. */
  tab?: string;
  /** As many as the header has. */
  cells: string[];
}

export interface Sheet {
  file: string;
  /** For a workbook, the one that suits the teacher's language. */
  separator: string;
  header: string[];
  rows: Row[];
  /** Those of a text file, for a format that must go back as it came. */
  bytes?: Buffer;
}

export interface SheetKind extends HeaderSigns {
  /** What to tell the teacher when no row is a header. */
  expected: string;
}

export function rowError({ file }: Pick<Sheet, "file">, row: Row, problem: string, language: Language): UsageError {
  const messages = sheetMessages[language];
  return new UsageError(messages.atRow(row.tab ? messages.inTab(file, row.tab) : file, row.number, problem));
}

/** Headings or other cells, for a message. */
export function quoted(cells: string[], language: Language): string {
  return abridge(cells.map((cell) => sheetMessages[language].quoted(visible(clip(cell, 60)))));
}

export function anyHeading(headings: RegExp[]): RegExp {
  return new RegExp(headings.map(({ source }) => source).join("|"));
}

/** Every row asks the same questions of a header, which never changes. */
const answersOf = remembered(
  (header: string[]) => ({ folded: header.map(fold), columns: new Map<string, number[]>() }),
  new WeakMap(),
);

/** The columns whose folded headings match. */
export function findColumns({ header }: Sheet, heading: RegExp): readonly number[] {
  const { folded, columns } = answersOf(header);
  const found = columns.get(heading.source) ?? [...folded.keys()].filter((column) => heading.test(folded[column]));
  columns.set(heading.source, found);
  return found;
}

/** The first of them, or -1. */
export function findColumn(sheet: Sheet, heading: RegExp): number {
  return findColumns(sheet, heading)[0] ?? -1;
}

/** Trimmed, in NFC, and without the apostrophe that guards a formula. Empty for column -1. */
export function cellText(row: Row, column: number): string {
  const cell = row.cells[column];
  if (!cell) return "";
  return cell
    .normalize("NFC")
    .replace(/[\u200B\uFEFF]/g, "")
    .replace(/(^\s*|[,;\t\n]"*)'(?=[=+@-])/g, "$1")
    .replace(/^="(.*)"$/, "$1")
    .trim();
}

/** Without the `.0` that some tools put after a whole number. */
export function idText(row: Row, column: number): string {
  return cellText(row, column).replace(/^(\d+)[.,]00?$/, "$1");
}

function usedWidth(cells: string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== "") + 1;
}

function sheetOf(file: string, { tab, bytes }: Table, { split, index }: FoundHeader, language: Language): Sheet {
  const messages = sheetMessages[language];
  let records: string[][];
  try {
    records = split.records();
  } catch (error) {
    throw readingError(file, error, language);
  }
  const header = records[index];
  const repeatsHeader = (cells: string[]): boolean =>
    cells.length === header.length && cells.every((cell, at) => cell === header[at]);
  const rows = records
    .map((cells, at) => ({ number: at + 1, tab, cells }))
    .slice(index + 1)
    .filter(({ cells }) => usedWidth(cells) > 0 && !repeatsHeader(cells));
  const overflowing = rows.find(({ cells }) => usedWidth(cells) > header.length);
  if (overflowing) throw rowError({ file }, overflowing, messages.tooManyCells(split.separator), language);
  const used = [...header.keys()].filter((at) => header[at].trim() || rows.some(({ cells }) => cells[at]?.trim()));
  return {
    file,
    bytes,
    separator: split.separator,
    header: used.map((at) => header[at].trim().normalize("NFC")),
    rows: rows.map((row) => ({ ...row, cells: used.map((at) => row.cells[at] ?? "") })),
  };
}

/** One for a text file. For a workbook, each sheet that could be the one meant. */
export async function readSheets(file: string, kind: SheetKind, language: Language): Promise<Sheet[]> {
  const messages = sheetMessages[language];
  const tables = await readTables(file, language);
  const headed = tables.flatMap((table) => {
    const header = findHeader(table, kind);
    return header ? [{ known: header.known, sheet: sheetOf(file, table, header, language) }] : [];
  });
  if (headed.length === 0) {
    const found = quoted(likelyHeadings(tables), language);
    throw new UsageError(found ? messages.noHeader(file, found, kind.expected) : messages.emptyFile(file));
  }
  const filled = headed.filter(({ sheet }) => sheet.rows.length > 0);
  // A sheet of remarks can hold one known heading by chance.
  const likely = filled.filter(({ known }) => known > 1);
  return ([likely, filled].find(({ length }) => length > 0) ?? headed.slice(0, 1)).map(({ sheet }) => sheet);
}

export function onlySheet(sheets: Sheet[], language: Language): Sheet {
  if (sheets.length === 1) return sheets[0];
  const tabs = sheets.map(({ rows }) => rows[0].tab ?? "");
  throw new UsageError(sheetMessages[language].severalTabs(sheets[0].file, quoted(tabs, language)));
}

export async function readSheet(file: string, kind: SheetKind, language: Language): Promise<Sheet> {
  return onlySheet(await readSheets(file, kind, language), language);
}
