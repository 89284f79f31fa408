// The column that takes the marks, in a sheet that has one for each assignment.
import { UsageError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import { exactKey } from "./match-keys.ts";
import { gradeColumnMessages } from "./messages/grade-column.ts";
import type { Sheet } from "./sheet.ts";
import { fold } from "./text.ts";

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

function named<Column extends GradeColumn>(sheet: Sheet, columns: Column[], wanted: string): Column[] {
  // `C` and `C++` fold alike, so the exact spelling is tried first.
  const found = [exactKey, fold].map((key) =>
    columns.filter(({ column, title, aliases }) =>
      [sheet.header[column], title, ...aliases].some((text) => key(text) === key(wanted.trim())),
    ),
  );
  return found.find(({ length }) => length > 0) ?? [];
}

/** The column that `wanted` names, else the only assignment. Totals and texts are never chosen. */
export function chooseGradeColumn<Column extends GradeColumn>(
  sheet: Sheet,
  columns: Column[],
  wanted: string | undefined,
  language: Language,
): Column {
  const messages = gradeColumnMessages[language];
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
