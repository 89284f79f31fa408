// What `motif check` prints. The failure that matters comes last, where the eye lands.
import { groupBy } from "../../base/group-by.ts";
import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import { clip } from "../../base/text.ts";
import type { ExerciseResult, GradedStudent, Parting, StudentResult } from "../../judge/result.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { labelOf } from "../messages/statuses.ts";
import { terminalMessages } from "../messages/terminal.ts";
import { nextStep } from "../next-step.ts";
import { inStatusGroup, signOf, statusGroupOf } from "../statuses.ts";
import { palette } from "./colour.ts";
import { describeFailure, place, type Style, sentence } from "./failure.ts";
import { indent, paragraphs, table } from "./layout.ts";
import { safeLine } from "./safe-line.ts";

const maxListed = 5;
const groupColours = { passed: "green", failed: "red", untouched: "dim", ungraded: "magenta" } as const;

function sign(exercise: ExerciseResult, { paint }: Style): string {
  const colour = exercise.status === "over-budget" ? "yellow" : groupColours[statusGroupOf(exercise)];
  return paint[colour](signOf(exercise));
}

function verdictRow(exercise: ExerciseResult, style: Style): string[] {
  return [`${sign(exercise, style)} ${safeLine(exercise.id)}`, labelOf(exercise, style.language)];
}

/** A few exercises are named one by one; more are counted by track. */
function progress({ exercises, score, maxScore }: StudentResult, style: Style): string[] {
  const { paint, language } = style;
  const words = terminalMessages[language];
  const rows =
    exercises.length <= maxListed
      ? exercises.map((exercise) => verdictRow(exercise, style))
      : groupBy(exercises, ({ track }) => track ?? feedbackMessages[language].otherTrack).map(([track, members]) => [
          safeLine(track),
          `${inStatusGroup(members, "passed").length}/${members.length}`,
          members.map((exercise) => sign(exercise, style)).join(" "),
        ]);
  const passed = paint.bold(words.passed(inStatusGroup(exercises, "passed").length, exercises.length));
  if (score === null) return [passed, ...indent(table(rows))];
  const points = words.points(`${formatNumber(score, language)}/${formatNumber(maxScore, language)}`, maxScore);
  return [`${passed} · ${points}`, ...indent(table(rows))];
}

function shortList(title: string, items: string[][], { paint, language }: Style): string[] {
  if (items.length === 0) return [];
  const rest = items.length - maxListed;
  const more = rest > 0 ? [paint.dim(feedbackMessages[language].andMore(rest))] : [];
  return [paint.bold(title), ...indent([...items.slice(0, maxListed).flat(), ...more])];
}

/** A doubt about a run is of little use without the call that raises it. */
function withParting(reason: string, parting: Parting | undefined): string {
  return parting ? `${reason}\n${clip(parting.call, 200)}\n${parting.finding}` : reason;
}

function remarks({ exercises, problems, unplaced }: StudentResult, style: Style): string[] {
  const words = feedbackMessages[style.language];
  const notes = exercises.flatMap(({ id, notes = [], reviewReason, parting }) =>
    [...notes, ...(reviewReason ? [withParting(reviewReason, parting)] : [])].map(
      (note) => `${id}${terminalMessages[style.language].colon} ${note}`,
    ),
  );
  const warnings = exercises.flatMap(({ warnings = [] }) => warnings.map((each) => `${place(each)} ${each.message}`));
  const list = (title: string, texts: string[]): string[] =>
    shortList(
      title,
      [...new Set(texts)].map((text) => sentence(text, "- ")),
      style,
    );
  return paragraphs([
    list(words.problems, problems),
    list(words.unplaced, unplaced),
    list(words.note, notes),
    list(words.warnings, warnings),
  ]);
}

/** `listed`: the progress has already named them. */
function otherFailures(others: ExerciseResult[], listed: boolean, style: Style): string[] {
  if (others.length === 0) return [];
  const words = terminalMessages[style.language];
  const advice = `  ${style.paint.dim(words.detailsOf(safeLine(others[0].id)))}`;
  if (listed) return [advice];
  const rows = table(others.map((exercise) => verdictRow(exercise, style))).map((row) => [row]);
  return [...shortList(words.alsoToFix, rows, style), advice];
}

function heading(label: string, { title, id }: ExerciseResult, { paint, language }: Style): string {
  return `${paint.bold(`${label}${terminalMessages[language].colon} ${safeLine(title)}`)} ${paint.dim(`(${safeLine(id)})`)}`;
}

interface Context {
  language: Language;
  colour: boolean;
  /** The exercises just worked on: a failure among them is the one shown. */
  focus?: string[];
  /** A kit has its statements as files, and no `motif` on the PATH. */
  inKit?: boolean;
}

export function renderCheckSummary(graded: GradedStudent, context: Context): string {
  const { language, focus = [] } = context;
  const style = { paint: palette(context.colour), language };
  const { exercises } = graded.result;
  const words = { ...feedbackMessages[language], ...terminalMessages[language] };
  const failed = inStatusGroup(exercises, "failed");
  const next = nextStep(failed.filter(({ id }) => focus.includes(id))) ?? nextStep(exercises);
  const others = failed.filter((exercise) => exercise !== next);
  const toFix = next && failed.includes(next) ? next : undefined;
  const toDo = toFix ? inStatusGroup(exercises, "untouched")[0] : next;
  const statementOf = (id: string): string => (context.inKit ? `statements/${id}.md` : `motif show ${id}`);
  const allPassed = exercises.length > 1 && exercises.every(({ status }) => status === "passed");
  const lines = paragraphs([
    exercises.length > 0 ? progress(graded.result, style) : [words.nothingChecked],
    otherFailures(others, exercises.length <= maxListed, style),
    remarks(graded.result, style),
    ...inStatusGroup(exercises, "ungraded").map((exercise) => [
      heading(labelOf(exercise, language), exercise, style),
      ...indent(sentence(exercise.message)),
    ]),
    toDo
      ? [
          heading(words.nextToDo, toDo, style),
          ...indent([...(toFix ? [] : sentence(toDo.message)), words.readStatement(statementOf(safeLine(toDo.id)))]),
        ]
      : [],
    toFix ? [heading(words.nextToFix, toFix, style), ...describeFailure(toFix, graded.sources, style)] : [],
    allPassed ? [style.paint.green(words.allPassed)] : [],
  ]);
  return `${lines.join("\n")}\n`;
}
