// Merges the marks of several output folders into one CSV file and one page.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../base/errors.ts";
import type { Language } from "../../base/language.ts";
import { formatScore } from "../../base/numbers.ts";
import { type AbsenceRule, type TermSheet, termSheet } from "../../marks/term/term-sheet.ts";
import { renderTermPage } from "../../report/html/term-page.ts";
import { meanOf, termCsv } from "../../report/term-csv.ts";
import { palette, supportsColour } from "../../report/terminal/colour.ts";
import { sentence } from "../../report/terminal/failure.ts";
import { indent, paragraphs, table } from "../../report/terminal/layout.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import { pathFrom } from "../grade/store/options-file.ts";
import { writeFolder } from "../shared/write-folder.ts";
import { termCommandMessages } from "./messages.ts";
import { assignmentNotices, readAssignments, withExcuses } from "./read-assignments.ts";

export interface TermRequest {
  folders: string[];
  out: string;
  outOf?: number;
  absent: AbsenceRule;
  excuse?: string[];
  /** By default, that of the first folder. */
  lang?: Language;
}

function renderSummary(sheet: TermSheet, warnings: string[], out: string): string {
  const { language, rows, columns, outOf, notices } = sheet;
  const messages = termCommandMessages[language];
  const paint = palette(supportsColour(process.stdout));
  const mean = meanOf(sheet);
  const attention = [...notices, ...warnings].flatMap((text) => sentence(text, `${paint.yellow("!")} `));
  const blocks = [
    [
      messages.counts(rows.length, columns.length),
      ...(mean === undefined ? [] : [messages.mean(formatScore(mean, outOf, language))]),
    ],
    attention.length > 0 ? [paint.bold(messages.needsYou), ...indent(attention)] : [],
    table(Object.entries(messages.files).map(([file, purpose]) => [paint.cyan(safeLine(join(out, file))), purpose])),
    sentence(messages.advice),
  ];
  return `${paragraphs(blocks).join("\n")}\n`;
}

export async function runTerm({ folders, out, outOf, absent, excuse = [], lang }: TermRequest): Promise<void> {
  const assignments = withExcuses(await readAssignments(folders), excuse);
  const [{ results: first }] = assignments;
  const language = lang ?? first.language;
  if (existsSync(join(out, "results.json"))) throw new UsageError(termCommandMessages[language].outIsAssignment(out));
  const sheet = termSheet(assignments, { outOf, absent, language });
  sheet.notices.push(...(await assignmentNotices(assignments, language)));
  const page = renderTermPage(
    sheet,
    first.course,
    assignments.map(({ folder }) => pathFrom(out, folder)),
  );
  const warnings = await writeFolder(out, { "term.html": page, "term.csv": termCsv(sheet) }, language);
  process.stdout.write(renderSummary(sheet, warnings, out));
}
