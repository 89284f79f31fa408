// One failing exercise in full: the verdict, the input, the line, the hint.
import type { Language } from "../../base/language.ts";
import { formatNumber } from "../../base/numbers.ts";
import { clip, sourceLines } from "../../base/text.ts";
import type {
  CostSeries,
  Counterexample,
  ExerciseResult,
  GradedStudent,
  Location,
  Parting,
} from "../../judge/result.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { terminalMessages } from "../messages/terminal.ts";
import type { Palette } from "./colour.ts";
import { drawFigure } from "./figure.ts";
import { hang, indent, paragraphs, table, widthOf, wrap } from "./layout.ts";
import { safeLine } from "./safe-line.ts";

export interface Style {
  paint: Palette;
  language: Language;
}

const textWidth = 78;
const maxValueLength = 400;
const maxSentenceLength = 1200;
const maxPrintedLines = 6;

/** A sentence that may hold a student's text, wrapped, after its label if it has one. */
export function sentence(text: string, label = ""): string[] {
  const lines = clip(text, maxSentenceLength).split("\n");
  const wrapped = lines.flatMap((line) => wrap(safeLine(line), textWidth - widthOf(label)));
  return hang(label, wrapped);
}

/** In the form that editors and terminals turn into a link. */
export function place({ file, line, column }: Location): string {
  return `${file}:${line}${column === undefined ? "" : `:${column}`}`;
}

export function values(example: Counterexample, { paint, language }: Style): string[] {
  const words = feedbackMessages[language];
  const value = (text: string): string => safeLine(clip(text, maxValueLength));
  const rows: string[][] = [];
  if (example.after) rows.push([words.after, value(example.after)]);
  rows.push([words.call, value(example.call)]);
  if (example.expected)
    rows.push([example.severalRight ? words.oneRightAnswer : words.expected, paint.green(value(example.expected))]);
  if (example.actual !== undefined) rows.push([words.actual, paint.red(value(example.actual))]);
  const printed = example.printed ? sourceLines(example.printed) : [];
  for (const [index, line] of printed.slice(0, maxPrintedLines).entries()) {
    rows.push([index === 0 ? words.printed : "", `${paint.dim("│")} ${value(line)}`]);
  }
  if (printed.length > maxPrintedLines) rows.push(["", paint.dim("│ …")]);
  return table(rows.map(([label, text]) => [paint.dim(label), text]));
}

function describeParting({ call, finding }: Parting, { paint, language }: Style): string[] {
  const label = paint.dim(feedbackMessages[language].call);
  return [...table([[label, safeLine(clip(call, maxValueLength))]]), ...sentence(finding)];
}

function costTable(series: CostSeries, { paint, language }: Style): string[] {
  const words = feedbackMessages[language];
  const number = (value: number): string => formatNumber(value, language);
  const rows = series.points.map(({ size, student, reference, budget }) => {
    const own = student === null ? words.stopped : number(student);
    const over = student === null || student > budget;
    return [number(size), over ? paint.red(`↑ ${own}`) : own, number(budget), number(reference)];
  });
  const head = [words.size, words.yours, words.budget, words.reference].map((label) => paint.dim(label));
  return [
    ...sentence(`${words[series.measure]} · ${series.family}`),
    ...table([head, ...rows], { gap: "   ", rightFrom: 0 }),
  ];
}

export function faultyLine(location: Location, sources: GradedStudent["sources"], { paint }: Style): string[] {
  const source = sources.find(({ path }) => path === location.file);
  const line = source && sourceLines(source.text)[location.line - 1];
  const heading = paint.cyan(safeLine(place(location)));
  return line ? [heading, `${paint.dim(`${location.line} │`)} ${safeLine(clip(line.trim(), 160))}`] : [heading];
}

export function describeFailure(exercise: ExerciseResult, sources: GradedStudent["sources"], style: Style): string[] {
  const { paint, language } = style;
  const { counterexample: example, parting, location, hint, message } = exercise;
  const exceeded = exercise.cost?.find(({ within }) => !within);
  const hintLabel = `${paint.bold(paint.yellow(feedbackMessages[language].hint + terminalMessages[language].colon))} `;
  const flaw = example?.flaw && !message.includes(example.flaw) ? sentence(example.flaw) : [];
  return indent(
    paragraphs([
      [...sentence(message), ...flaw],
      example ? values(example, style) : [],
      parting ? describeParting(parting, style) : [],
      example?.figure ? drawFigure(example.figure, paint, language) : [],
      exceeded ? costTable(exceeded, style) : [],
      location ? faultyLine(location, sources, style) : [],
      hint ? sentence(hint, hintLabel) : [],
    ]),
  );
}
