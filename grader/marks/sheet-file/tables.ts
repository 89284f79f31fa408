// A file as rows of cells, before any header is looked for.
import { readFile, stat } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import { decodeText, normalizeLineEnds } from "../../base/decode.ts";
import { describeError, UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { sheetMessages } from "../messages/sheets.ts";
import { localSeparator } from "../write-csv.ts";
import { checkExtent, sheetLimits, TableTooLarge } from "./limits.ts";
import { extentOf, withoutEmptyEnd } from "./text-extent.ts";

/** The header and the few rows that show its shape lie within this many characters. */
const openingLength = 2 ** 20;
const usualSeparators = [",", ";", "\t", "|"];

/** One way to cut a table into cells. */
export interface Split {
  separator: string;
  /** With `count`, only the first ones, and no error. Without, it may throw `TableTooLarge`. */
  records(count?: number): string[][];
}

/** A text file, or one sheet of a workbook. */
export interface Table {
  splits: Split[];
  /** Its name in a workbook. */
  tab?: string;
  /** Those of a text file. */
  bytes?: Buffer;
}

function split(text: string, delimiter: string, to?: number): string[][] {
  // A space after the separator would otherwise hide the quote that opens the cell.
  const ltrim = delimiter !== "\t";
  const lenient = { relax_column_count: true, relax_quotes: true, skip_records_with_error: to !== undefined };
  return parse(text, { delimiter, record_delimiter: "\n", ltrim, to, ...lenient });
}

function recordsOf(text: string, separator: string, count: number | undefined): string[][] {
  if (count !== undefined)
    return split(text.slice(0, openingLength), separator, count).map((cells) => cells.slice(0, sheetLimits.columns));
  const used = withoutEmptyEnd(text, separator);
  checkExtent(extentOf(used, separator));
  return split(used, separator);
}

function textTable(bytes: Buffer, text: string): Table {
  // Excel takes a first line such as `sep=;` for the separator, and does not count it as a row.
  const [line = "", declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(text) ?? [];
  const separators = new Set(declared ? [declared, ...usualSeparators] : usualSeparators);
  const body = text.slice(line.length);
  return {
    bytes,
    splits: [...separators].map((separator) => ({ separator, records: (count) => recordsOf(body, separator, count) })),
  };
}

export function readingError(file: string, error: unknown, language: Language): UsageError {
  const messages = sheetMessages[language];
  if (!(error instanceof TableTooLarge)) return new UsageError(messages.cannotRead(file, describeError(error)));
  const most = sheetLimits[error.limit].toLocaleString(language);
  return new UsageError(messages.tooMany(file, most, messages.extents[error.limit]));
}

export async function readTables(file: string, language: Language): Promise<Table[]> {
  const messages = sheetMessages[language];
  const unreadable = (error: unknown): never => {
    throw readingError(file, error, language);
  };
  const refuse = (format: keyof typeof messages.otherFormats): never => {
    throw new UsageError(messages.otherFormat(file, messages.otherFormats[format]));
  };
  const { size } = await stat(file).catch(unreadable);
  if (size > sheetLimits.megabytes * 2 ** 20) throw new UsageError(messages.tooLarge(file, sheetLimits.megabytes));
  const bytes = await readFile(file).catch(unreadable);
  const signature = bytes.toString("hex", 0, 4);
  if (signature === "d0cf11e0") refuse("xls");
  if (signature === "25504446") refuse("pdf");
  if (signature === "504b0304") {
    const { readWorkbook } = await import("./workbook.ts");
    const separator = localSeparator(language);
    const tabs = await readWorkbook(bytes, separator).catch(unreadable);
    if (tabs === "tooLarge") throw new UsageError(messages.workbookTooLarge(file, sheetLimits.megabytes));
    if (typeof tabs === "string") return refuse(tabs);
    return tabs.map(({ tab, rows }) => ({ tab, splits: [{ separator, records: (count) => rows.slice(0, count) }] }));
  }
  // Old DOS tools end a file with Ctrl-Z.
  const text = normalizeLineEnds(decodeText(bytes)).replaceAll("\x1a", "");
  // Many sites export a web page under the name .xls.
  if (/^\s*<(\?xml|!doctype|html|head|meta|table)\b/i.test(text)) refuse("markup");
  return [textTable(bytes, text)];
}
