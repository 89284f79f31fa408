// An Apogée export: sections of tab-separated lines. XX-APO_COLONNES-XX describes the columns of XX-APO_VALEURS-XX.
import iconv from "iconv-lite";
import { decodeText } from "../../base/decode.ts";
import type { GradeColumn } from "../../marks/grade-column.ts";
import type { Sheet } from "../../marks/sheet.ts";

const lineEnd = /\r*\n|\r/;

/** A mark column, for one exam, unit or year in one session. */
export interface Exam extends GradeColumn {
  /** The column of its « barème », or -1. */
  maximumColumn: number;
}

/** In XX-APO_COLONNES-XX, the same keys start lines of their own. */
export function isValuesHeader(cells: string[]): boolean {
  return /^apoL_a01_code$/i.test(cells[0].trim()) && /^apoL_/i.test(cells[1]?.trim() ?? "");
}

/** One character for each byte, so that what is not changed goes back as it came. Apogée reads no UTF-16. */
export function rawLines({ bytes = Buffer.alloc(0) }: Sheet): string[] {
  return (bytes.includes(0) ? iconv.encode(decodeText(bytes), "windows-1252") : bytes)
    .toString("latin1")
    .split(lineEnd);
}

export function examsOf(sheet: Sheet): Exam[] {
  const described = decodeText(sheet.bytes ?? Buffer.alloc(0))
    .split(lineEnd)
    .map((line) => line.split("\t").map((cell) => cell.trim()))
    .filter(([key]) => /^apoL_c\d+$/i.test(key) && sheet.header.includes(key))
    .map(([key, kind, code, version, year, session, stage, type, title = ""]) => ({
      key,
      code,
      type,
      title,
      subject: [kind, code, version, year, session, stage].join(),
    }));
  return described
    .filter(({ type }) => type === "N")
    .map(({ key, code, title, subject }) => ({
      column: sheet.header.indexOf(key),
      maximumColumn: sheet.header.indexOf(
        described.find((one) => one.type === "B" && one.subject === subject)?.key ?? "-",
      ),
      title: `${title || code} (${key})`,
      aliases: [title, title.replace(/^.*? - /, ""), code],
    }));
}
