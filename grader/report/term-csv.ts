import { type Language, labelled } from "../base/language.ts";
import { formatNumber } from "../base/numbers.ts";
import type { TermCell, TermSheet } from "../marks/term/term-sheet.ts";
import { localSeparator, numberCell, toCsv } from "../marks/write-csv.ts";
import { termSheetMessages } from "./messages/term.ts";

export function remarkOn({ gap, otherMark }: TermCell, language: Language): string {
  const words = termSheetMessages[language];
  return [gap && words.gaps[gap], otherMark && words.otherMark(otherMark)].filter(Boolean).join(", ");
}

export function meanOf({ rows }: TermSheet): number | undefined {
  const marks = rows.flatMap(({ mark }) => mark ?? []);
  return marks.length > 0 ? marks.reduce((sum, mark) => sum + mark, 0) / marks.length : undefined;
}

export function termCsv({ columns, rows, outOf, language }: TermSheet): string {
  const { headings, column } = termSheetMessages[language];
  const separator = localSeparator(language);
  const titles = columns.map((each) =>
    column(each.title, formatNumber(each.outOf, language), formatNumber(each.weight, language)),
  );
  const lines = rows.map(({ id, name, cells, mark }) => {
    const numbers = [...cells.map((cell) => cell.mark), mark, outOf].map((value) => numberCell(value, separator));
    const remarks = cells.flatMap((cell, at) => {
      const remark = remarkOn(cell, language);
      return remark ? labelled(columns[at].title, remark, language) : [];
    });
    return [id, name, ...numbers, remarks.join(" / ")];
  });
  return toCsv(
    [[headings.id, headings.name, ...titles, headings.mark, headings.outOf, headings.remarks], ...lines],
    separator,
  );
}
