// What `motif grade` prints when it is done.
import { join } from "node:path";
import { labelled } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import type { ExerciseResult, Results } from "../../judge/result.ts";
import { noticeAbout } from "../../marks/enrol.ts";
import { abridge } from "../../marks/text.ts";
import type { Palette } from "../../report/terminal/colour.ts";
import { sentence } from "../../report/terminal/failure.ts";
import { indent, paragraphs, table } from "../../report/terminal/layout.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import type { GradeOutcome } from "./grade-into-folder.ts";
import { gradeMessages } from "./messages.ts";

function overview({ results, graded }: GradeOutcome): string[] {
  const { students, language, layout } = results;
  const messages = gradeMessages[language];
  const source = (layout?.name ?? "").replace(/^./, (first) => first.toUpperCase());
  const sent = students.filter(({ absent }) => !absent).length;
  const marks = students.flatMap(({ mark }) => mark?.value ?? []);
  const mean = marks.reduce((sum, mark) => sum + mark, 0) / marks.length;
  const scale = (): string => formatNumber(students[0].mark?.outOf ?? 0, language);
  return [
    messages.counts(source, sent, students.length - sent),
    messages.work(graded, sent - graded),
    ...(marks.length > 0 ? [messages.mean(formatNumber(mean, language), scale())] : []),
  ];
}

function attention({ results, warnings }: GradeOutcome): string[] {
  const { students, language, notices = [], unplaced = [] } = results;
  const messages = gradeMessages[language];
  const having = (test: (exercise: ExerciseResult) => unknown): Results["students"] =>
    students.filter(({ exercises }) => exercises.some(test));
  const cause = students.flatMap(({ exercises }) => exercises.filter(({ graderError }) => graderError)).at(0);
  return [
    ...noticeAbout(
      having(({ status }) => status === "grader-error"),
      messages.graderErrors,
    ),
    ...(cause ? [labelled(cause.id, cause.graderError?.split("\n")[0] ?? "", language)] : []),
    ...noticeAbout(
      having(({ needsReview, ambiguous, manual }) => (needsReview || ambiguous) && !manual?.overridden),
      messages.toReview,
    ),
    ...noticeAbout(
      students.filter(({ problems }) => problems.length > 0),
      messages.unreadable,
    ),
    ...(unplaced.length > 0 ? [messages.unplaced(abridge(unplaced))] : []),
    ...notices,
    ...warnings,
  ];
}

export function renderSummary(outcome: GradeOutcome, out: string, paint: Palette): string {
  const messages = gradeMessages[outcome.results.language];
  const warnings = attention(outcome).flatMap((text) => sentence(text, `${paint.yellow("!")} `));
  const files = outcome.files.map(({ file, purpose }) => [paint.cyan(safeLine(join(out, file))), purpose]);
  const blocks = [
    overview(outcome),
    warnings.length > 0 ? [paint.bold(messages.needsYou), ...indent(warnings)] : [],
    table(files),
    outcome.files.flatMap(({ advice }) => (advice ? sentence(advice) : [])),
  ];
  return `${paragraphs(blocks).join("\n")}\n`;
}
