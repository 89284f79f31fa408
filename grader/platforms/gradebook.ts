// What the gradebooks that have a column for each assignment have in common.
import { UsageError } from "../base/errors.ts";
import { defineMessages, type Language } from "../base/language.ts";
import { exactKey } from "../marks/match-roster.ts";
import type { Roster } from "../marks/roster.ts";
import { markFor, type ResultsByPerson } from "../marks/roster-marks.ts";
import type { Sheet } from "../marks/sheet.ts";
import { fold, parseNumber } from "../marks/text.ts";

const gradebookMessages = defineMessages({
  en: {
    choose: (file: string, titles: string) => `Choose one assignment of ${file} with --column. It has: ${titles}`,
    unknown: (file: string, wanted: string, titles: string) =>
      `--column: ${file} has no assignment "${wanted}". It has: ${titles}`,
    refused: (file: string, heading: string, why: string) => `Motif cannot fill "${heading}" in ${file}: ${why}`,
    noColumn: (file: string) =>
      `${file} has no column that takes points. Export the gradebook again, with the assignment's points.`,
  },
  fr: {
    choose: (file, titles) => `Choisissez un devoir de ${file} avec --column. Il contient : ${titles}`,
    unknown: (file, wanted, titles) => `--column : ${file} n’a pas de devoir « ${wanted} ». Il contient : ${titles}`,
    refused: (file, heading, why) => `Motif ne peut pas remplir « ${heading} » dans ${file} : ${why}`,
    noColumn: (file) =>
      `${file} n’a aucune colonne de points. Exportez à nouveau le carnet, avec les points du devoir.`,
  },
});

export interface GradeColumn {
  column: number;
  title: string;
  /** What `--column` may call it, besides its title and its heading. */
  aliases: string[];
  outOf?: number;
  /** Why it takes no marks, as the end of a sentence. */
  refusal?: string;
  /** It is no assignment's column, but a total or a text. */
  derived?: boolean;
}

function named(sheet: Sheet, columns: GradeColumn[], wanted: string): GradeColumn[] {
  // `C` and `C++` fold alike, so the exact spelling is tried first.
  const found = [exactKey, fold].map((key) =>
    columns.filter(({ column, title, aliases }) =>
      [sheet.header[column], title, ...aliases].some((text) => key(text) === key(wanted.trim())),
    ),
  );
  return found.find(({ length }) => length > 0) ?? [];
}

/** The column that `wanted` names, else the only assignment. Totals and texts are never chosen. */
export function chooseGradeColumn(
  sheet: Sheet,
  columns: GradeColumn[],
  wanted: string | undefined,
  language: Language,
): GradeColumn {
  const messages = gradebookMessages[language];
  const assignments = columns.filter(({ derived }) => !derived);
  const fitting = wanted === undefined ? assignments : named(sheet, columns, wanted);
  const fittingAssignments = fitting.filter(({ derived }) => !derived);
  const [chosen] = [...fittingAssignments, ...fitting];
  // The whole heading tells apart two columns of one title.
  const titles = assignments
    .map(({ column, title }) => (named(sheet, assignments, title).length > 1 ? sheet.header[column] : title))
    .join("; ");
  if (fittingAssignments.length > 1) throw new UsageError(messages.choose(sheet.file, titles));
  if (chosen?.refusal) throw new UsageError(messages.refused(sheet.file, sheet.header[chosen.column], chosen.refusal));
  if (chosen) return chosen;
  throw new UsageError(wanted && titles ? messages.unknown(sheet.file, wanted, titles) : messages.noColumn(sheet.file));
}

/** A maximum in a heading, where `1,000` is a thousand. */
export function parseMaximum(text: string): number | undefined {
  return parseNumber(/^[1-9]\d{0,2}(,\d{3})+$/.test(text) ? text.replaceAll(",", "") : text) || undefined;
}

/** The rows to upload. An import may take an empty cell as an order to erase, so a row with no mark is left out. */
export function markedRows(roster: Roster, results: ResultsByPerson): { cells: string[]; mark: number }[] {
  return roster.people.flatMap((person) => {
    const mark = markFor(results.get(person), roster);
    return mark === undefined || person.flags.includes("excused") ? [] : [{ cells: person.row.cells, mark }];
  });
}
