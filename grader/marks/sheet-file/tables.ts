// A file as rows of cells, before any header is looked for.
import { readFile, stat } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import { decodeText, normalizeLineEnds } from "../../base/decode.ts";
import { describeError, UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { sheetMessages } from "../messages/sheets.ts";
import { localSeparator } from "../write-csv.ts";

const maxMegabytes = 100;
const usualSeparators = [",", ";", "\t", "|"];

/** One way to cut a table into cells. */
export interface Split {
  separator: string;
  /** With `count`, only the first ones, and no error. */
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

function textTable(bytes: Buffer, text: string): Table {
  // Excel takes a first line such as `sep=;` for the separator, and does not count it as a row.
  const [line = "", declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(text) ?? [];
  const separators = new Set(declared ? [declared, ...usualSeparators] : usualSeparators);
  const body = text.slice(line.length);
  return {
    bytes,
    splits: [...separators].map((separator) => ({ separator, records: (count) => split(body, separator, count) })),
  };
}

export async function readTables(file: string, language: Language): Promise<Table[]> {
  const messages = sheetMessages[language];
  const unreadable = (error: unknown): never => {
    throw new UsageError(messages.cannotRead(file, describeError(error)));
  };
  const refuse = (format: keyof typeof messages.otherFormats): never => {
    throw new UsageError(messages.otherFormat(file, messages.otherFormats[format]));
  };
  const { size } = await stat(file).catch(unreadable);
  if (size > maxMegabytes * 2 ** 20) throw new UsageError(messages.tooLarge(file, maxMegabytes));
  const bytes = await readFile(file).catch(unreadable);
  const signature = bytes.toString("hex", 0, 4);
  if (signature === "d0cf11e0") refuse("xls");
  if (signature === "25504446") refuse("pdf");
  if (signature === "504b0304") {
    const { readWorkbook } = await import("./workbook.ts");
    const separator = localSeparator(language);
    const tabs = await readWorkbook(bytes, separator);
    if (tabs === "tooLarge") throw new UsageError(messages.workbookTooLarge(file));
    if (typeof tabs === "string") return refuse(tabs);
    return tabs.map(({ tab, rows }) => ({ tab, splits: [{ separator, records: (count) => rows.slice(0, count) }] }));
  }
  // Old DOS tools end a file with Ctrl-Z.
  const text = normalizeLineEnds(decodeText(bytes)).replaceAll("\x1a", "");
  // Many sites export a web page under the name .xls.
  if (/^\s*<(\?xml|!doctype|html|head|meta|table)\b/i.test(text)) refuse("markup");
  return [textTable(bytes, text)];
}
