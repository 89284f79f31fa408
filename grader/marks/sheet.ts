// A CSV file as a spreadsheet saves it: any usual encoding and separator, a title above the header, empty rows.
import { readFile, stat } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import { decodeText, normalizeLineEnds } from "../base/decode.ts";
import { describeError, UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import { sheetMessages } from "./messages/sheets.ts";
import { fold } from "./text.ts";

const maxMegabytes = 100;
const maxTitleRows = 30;
const separators = [",", ";", "\t", "|"];

export interface Row {
  /** As the spreadsheet numbers it. */
  number: number;
  /** As many as the header has. */
  cells: string[];
}

export interface Sheet {
  file: string;
  separator: string;
  header: string[];
  rows: Row[];
}

export interface SheetKind {
  /** Matches the folded headings that this kind of file is known by. */
  headings: RegExp;
  /** What to tell the teacher when no row has one. */
  expected: string;
}

export function rowError(sheet: Pick<Sheet, "file">, row: Row, problem: string, language: Language): UsageError {
  return new UsageError(sheetMessages[language].atRow(sheet.file, row.number, problem));
}

export function anyHeading(headings: RegExp[]): RegExp {
  return new RegExp(headings.map(({ source }) => source).join("|"));
}

/** The first column whose folded heading matches, or -1. */
export function findColumn(sheet: Sheet, heading: RegExp): number {
  return sheet.header.findIndex((cell) => heading.test(fold(cell)));
}

/** Trimmed, in NFC, and without the apostrophe that guards a formula. Empty for column -1. */
export function cellText(row: Row, column: number): string {
  return (row.cells[column] ?? "")
    .normalize("NFC")
    .replace(/[\u200B\uFEFF]/g, "")
    .replace(/(^\s*|[,;\t\n]"*)'(?=[=+@-])/g, "$1")
    .replace(/^="(.*)"$/, "$1")
    .trim();
}

async function readText(file: string, language: Language): Promise<string> {
  const messages = sheetMessages[language];
  const unreadable = (error: unknown): never => {
    throw new UsageError(messages.cannotRead(file, describeError(error)));
  };
  const { size } = await stat(file).catch(unreadable);
  if (size > maxMegabytes * 2 ** 20) throw new UsageError(messages.tooLarge(file, maxMegabytes));
  const bytes = await readFile(file).catch(unreadable);
  // .xlsx and .ods, .xls, PDF
  if (/^(504b0304|d0cf11e0|25504446)/.test(bytes.toString("hex", 0, 4))) throw new UsageError(messages.notCsv(file));
  // Old DOS tools end a file with Ctrl-Z.
  return normalizeLineEnds(decodeText(bytes)).replaceAll("\x1a", "");
}

function split(text: string, delimiter: string, to?: number): string[][] {
  // A space after the separator would otherwise hide the quote that opens the cell.
  const ltrim = delimiter !== "\t";
  const lenient = { relax_column_count: true, relax_quotes: true, skip_records_with_error: to !== undefined };
  return parse(text, { delimiter, record_delimiter: "\n", ltrim, to, ...lenient });
}

/** The separator and row that give the most known headings; a title can hold one by chance. */
function findHeader(text: string, kind: SheetKind): { separator: string; index: number } | undefined {
  const candidates = separators.flatMap((separator) =>
    split(text, separator, maxTitleRows).map((cells, index) => ({
      separator,
      index,
      known: new Set(cells.map(fold).filter((cell) => kind.headings.test(cell))).size,
      width: cells.filter((cell) => cell.trim()).length,
    })),
  );
  const best = Math.max(1, ...candidates.map(({ known }) => known));
  const [first, ...others] = candidates.filter(({ known }) => known === best);
  return others.find(({ index, width }) => index === first.index && width > first.width) ?? first;
}

export async function readSheet(file: string, kind: SheetKind, language: Language): Promise<Sheet> {
  const messages = sheetMessages[language];
  const text = await readText(file, language);
  const found = findHeader(text, kind);
  if (!found) throw new UsageError(messages.noHeader(file, kind.expected));
  let records: string[][];
  try {
    records = split(text, found.separator);
  } catch (error) {
    throw new UsageError(messages.cannotRead(file, describeError(error)));
  }
  const usedWidth = (cells: string[]): number => cells.findLastIndex((cell) => cell.trim() !== "") + 1;
  const header = records[found.index];
  const rows = records
    .map((cells, index) => ({ number: index + 1, cells }))
    .slice(found.index + 1)
    .filter(({ cells }) => usedWidth(cells) > 0 && cells.join() !== header.join());
  const overflowing = rows.find(({ cells }) => usedWidth(cells) > header.length);
  if (overflowing) throw rowError({ file }, overflowing, messages.tooManyCells(found.separator), language);
  const used = [...header.keys()].filter((at) => header[at].trim() || rows.some(({ cells }) => cells[at]?.trim()));
  return {
    file,
    separator: found.separator,
    header: used.map((at) => header[at].trim().normalize("NFC")),
    rows: rows.map(({ number, cells }) => ({ number, cells: used.map((at) => cells[at] ?? "") })),
  };
}
