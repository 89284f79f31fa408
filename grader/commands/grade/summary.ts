// What `motif grade` prints when it is done.
import { join } from "node:path";
import { labelled } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import type { ExerciseResult, Results } from "../../judge/result.ts";
import { awaitsReview } from "../../marks/final-mark.ts";
import { label, noticeAbout } from "../../marks/labels.ts";
import { abridge } from "../../marks/text.ts";
import { classPageMessages } from "../../report/messages/pages.ts";
import type { Palette } from "../../report/terminal/colour.ts";
import { sentence } from "../../report/terminal/failure.ts";
import { indent, paragraphs, table } from "../../report/terminal/layout.ts";
import { safeLine } from "../../report/terminal/safe-line.ts";
import type { GradeOutcome } from "./grade-into-folder.ts";
import { gradeMessages } from "./messages.ts";
import { asTyped, describeChangedOptions } from "./options/describe.ts";
import { optionMessages } from "./options/messages.ts";
import type { GradeRequest } from "./request.ts";
import { optionsFile } from "./store/options-file.ts";

const changesShown = 15;

function overview({ results, graded, folderFacts }: GradeOutcome): string[] {
  const { students, language, layout } = results;
  const messages = gradeMessages[language];
  const source = (layout?.name ?? "").replace(/^./, (first) => first.toUpperCase());
  const sent = students.filter(({ absent }) => !absent).length;
  const marks = students.flatMap(({ mark }) => mark?.value ?? []);
  const mean = marks.reduce((sum, mark) => sum + mark, 0) / marks.length;
  const scale = (): string => formatNumber(students[0].mark?.outOf ?? 0, language);
  const late = students.filter(({ timing }) => timing?.daysLate);
  const penalised = late.filter(({ timing }) => timing?.penalty);
  const zeroed = students.filter(({ absent, mark }) => absent && mark?.value === 0);
  const keptIds = new Set(folderFacts.kept);
  const kept = students.filter(({ id }) => keptIds.has(id));
  return [
    messages.counts(source, sent, students.length - sent),
    ...(kept.length > 0 ? sentence(messages.kept(kept.length, abridge(kept.map(label)))) : []),
    messages.work(graded, sent - graded),
    ...(late.length > 0 ? [messages.late(late.length, penalised.length)] : []),
    ...(zeroed.length > 0 ? sentence(messages.zeroed(abridge(zeroed.map(label)))) : []),
    ...(marks.length > 0 ? [messages.mean(formatNumber(mean, language), scale())] : []),
  ];
}

function changes({ results, review: { history } }: GradeOutcome, paint: Palette): string[] {
  const messages = gradeMessages[results.language];
  if (!history) return [];
  if (!history.justChanged) return [messages.unchanged];
  const all = history.runs[0].changes;
  const lines = all
    .slice(0, changesShown)
    .flatMap((change) => [
      safeLine(labelled(label(change), `${change.from} → ${change.to}`, results.language)),
      ...sentence(change.why.join("; "), "  "),
    ]);
  const more = all.length > changesShown ? [messages.moreChanges(all.length - changesShown)] : [];
  return [paint.bold(messages.changes(all.length)), ...indent([...lines, ...more])];
}

/** Printed before the work starts, so that it also explains an error that a remembered option causes. */
export function renderOptions({ recalled, out, language }: GradeRequest): string {
  const messages = optionMessages[language];
  const under = (heading: string, lines: string[]): string[] =>
    lines.length > 0 ? [safeLine(heading), ...indent(lines.map((line) => safeLine(line)))] : [];
  const lines = [
    ...under(messages.repeated(join(out, optionsFile)), asTyped(recalled.options, recalled.repeated)),
    ...under(messages.changed, describeChangedOptions(recalled, language)),
  ];
  return lines.length > 0 ? `${lines.join("\n")}\n\n` : "";
}

function attention({ results, warnings, folderFacts }: GradeOutcome): string[] {
  const { students, language, notices = [], unplaced = [] } = results;
  const messages = gradeMessages[language];
  const having = (test: (exercise: ExerciseResult) => unknown): Results["students"] =>
    students.filter(({ exercises }) => exercises.some(test));
  const { pairs = 0, identical = 0 } = folderFacts.similarity ?? {};
  const cause = students.flatMap(({ exercises }) => exercises.filter(({ graderError }) => graderError)).at(0);
  return [
    ...noticeAbout(
      having(({ status }) => status === "grader-error"),
      messages.graderErrors,
    ),
    ...(cause ? [labelled(cause.id, cause.graderError?.split("\n")[0] ?? "", language)] : []),
    ...noticeAbout(having(awaitsReview), messages.toReview),
    ...noticeAbout(
      students.filter(({ problems }) => problems.length > 0),
      messages.unreadable,
    ),
    ...(unplaced.length > 0 ? [messages.unplaced(abridge(unplaced))] : []),
    ...notices,
    ...(pairs + identical > 0 ? [classPageMessages[language].alike(pairs, identical)] : []),
    ...warnings,
  ];
}

export function renderSummary(outcome: GradeOutcome, out: string, paint: Palette): string {
  const messages = gradeMessages[outcome.results.language];
  const warnings = attention(outcome).flatMap((text) => sentence(text, `${paint.yellow("!")} `));
  const files = outcome.files.map(({ file, purpose }) => [paint.cyan(safeLine(join(out, file))), purpose]);
  const blocks = [
    overview(outcome),
    changes(outcome, paint),
    warnings.length > 0 ? [paint.bold(messages.needsYou), ...indent(warnings)] : [],
    table(files),
    [...outcome.files.flatMap(({ advice }) => advice ?? []), ...outcome.review.advice].flatMap((text) =>
      sentence(text),
    ),
  ];
  return `${paragraphs(blocks).join("\n")}\n`;
}
