// An .xlsx workbook as the text that its cells show.
import { DateTime } from "luxon";
import readXlsxFile from "read-excel-file/universal";
import { zipEntries } from "../../intake/zip.ts";
import { numberCell } from "../write-csv.ts";
import { type CellNote, noteCells } from "./cell-notes.ts";
import { sheetLimits, TableTooLarge } from "./limits.ts";

const maxUnpackedBytes = sheetLimits.megabytes * 2 ** 20;
const maxParts = 5000;

export type WorkbookProblem = "tooLarge" | "ods" | "zip" | "damaged";

/** The XML parts, by path. The library trusts an archive, so their sizes are checked here, before and after unpacking. */
async function unpack(bytes: Buffer): Promise<Map<string, string> | WorkbookProblem> {
  const read = (offset: number, length: number): Uint8Array => bytes.subarray(offset, offset + length);
  const entries = [];
  for await (const entry of zipEntries({ size: bytes.length, read, close: () => {} }, () => {})) {
    if (entries.push(entry) > maxParts) return "tooLarge";
  }
  const paths = entries.map(({ path }) => path);
  if (!paths.includes("xl/workbook.xml")) return paths.includes("content.xml") ? "ods" : "zip";
  const parts = new Map<string, string>();
  let size = 0;
  for (const { path, content } of entries.filter(({ path }) => /\.xml(\.rels)?$/.test(path))) {
    if (content?.kind !== "file") return "damaged";
    size += content.size();
    if (size > maxUnpackedBytes) return "tooLarge";
    parts.set(path, Buffer.from(await content.bytes()).toString());
  }
  return parts;
}

/** A workbook's dates have no zone. */
function dateText(date: Date, format: string): string {
  const time = DateTime.fromSeconds(Math.round(date.getTime() / 1000), { zone: "UTC" });
  if (time.year < 1905) return time.toFormat("HH:mm");
  return time.toFormat(time.hour + time.minute > 0 || /h/i.test(format) ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd");
}

function numberText(value: number, format: string, separator: string): string {
  // A spreadsheet shows 15 digits, which hides the noise of binary fractions.
  const shown = (number: number): string =>
    numberCell(Number.isInteger(number) ? number : Number(number.toPrecision(15)), separator);
  if (format.includes("%")) return `${shown(value * 100)}%`;
  return /^0+$/.test(format) && Number.isInteger(value) ? shown(value).padStart(format.length, "0") : shown(value);
}

function textOf(value: unknown, note: CellNote | undefined, separator: string): string {
  const format = note?.format ?? "";
  if (value instanceof Date) return dateText(value, format);
  if (typeof value === "number") return numberText(value, format, separator);
  return String(value ?? note?.unresolved ?? "").replace(/\r\n?/g, "\n");
}

/** Numbers take the decimal mark that goes with `separator`. */
export async function readWorkbook(
  bytes: Buffer,
  separator: string,
): Promise<{ tab: string; rows: string[][] }[] | WorkbookProblem> {
  try {
    const parts = await unpack(bytes);
    if (typeof parts === "string") return parts;
    const grids = noteCells(parts);
    parts.clear();
    const tabs = await readXlsxFile(new Uint8Array(bytes).buffer, { trim: false });
    return tabs.map(({ sheet, data = [] }, at) => {
      const { height, width, notes } = grids[at];
      const text = (row: number, column: number): string =>
        textOf(data[row]?.[column], notes.get(`${row} ${column}`), separator);
      const rowAt = (row: number): string[] => Array.from({ length: width }, (_, column) => text(row, column));
      return { tab: sheet, rows: Array.from({ length: height }, (_, row) => rowAt(row)) };
    });
  } catch (error) {
    if (error instanceof TableTooLarge) throw error;
    return "damaged";
  }
}
