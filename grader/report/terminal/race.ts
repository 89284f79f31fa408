import type { Language } from "../../base/language.ts";
import type { RaceResult } from "../race/result.ts";
import { type Line, type Remark, standingsOf } from "../race/standings.ts";
import { type Palette, palette } from "./colour.ts";
import { place, sentence } from "./failure.ts";
import { indent, padEnd, paragraphs, table, widthOf } from "./layout.ts";
import { safeLine } from "./safe-line.ts";

const eighths = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
const widestBar = 24;

function bar(share: number, width: number): string {
  const length = share > 0 ? Math.max(1, Math.round(share * width * 8)) : 0;
  return "█".repeat(length >> 3) + eighths[length % 8];
}

function paintSign({ status, sign }: Pick<Line, "status" | "sign">, paint: Palette): string {
  if (status === "agrees") return paint.green(sign);
  return status === "disagrees" || status === "failed" ? paint.red(sign) : paint.yellow(sign);
}

function drawRemark(remark: Remark, paint: Palette): string[] {
  const { who, message, location, context } = remark;
  const quoted = context && [
    safeLine(`…${context.before}${context.at}${context.after}…`),
    " ".repeat(widthOf(safeLine(`…${context.before}`))) + paint.red("^".repeat(Math.max(1, widthOf(context.at)))),
  ];
  return [
    ...sentence(who, `${paintSign(remark, paint)} `),
    ...indent([...sentence(message), ...(quoted ?? []), ...(location ? [paint.cyan(safeLine(place(location)))] : [])]),
  ];
}

export function renderRace(
  result: RaceResult,
  options: { language: Language; colour: boolean; width: number },
): string {
  const paint = palette(options.colour);
  const { title, facts, headings, lines, verdict, remarks, notes } = standingsOf(result, options.language);
  const names = table(
    lines.map(({ exercise, author, own }) => [exercise, own ? paint.cyan(author) : paint.dim(author)]),
  );
  const nameWidth = Math.max(...[headings[0], ...names].map(widthOf));
  const numbers = [
    [`  ${padEnd(headings[0], nameWidth)}`, ...headings.slice(1)].map((heading) => paint.dim(heading)),
    ...lines.map((line, row) => [
      `${paintSign(line, paint)} ${names[row]}`,
      line.matches,
      ...line.figures.map(({ text }) => text),
    ]),
  ];
  const barWidth = Math.max(4, Math.min(widestBar, Math.floor((options.width - nameWidth - 11) / 3)));
  const chart = [
    ["", ...headings.slice(2).map((heading) => padEnd(paint.dim(heading), barWidth))],
    ...lines.flatMap(({ figures, own, matches }, row) => {
      const bars = figures.map(({ share }) => (own ? paint.cyan : paint.dim)(bar(share, barWidth)));
      return matches === "–" ? [] : [[`  ${names[row]}`, ...bars]];
    }),
  ];
  const body = paragraphs([
    table(numbers, { rightFrom: 1 }),
    chart.length > 1 ? table(chart) : [],
    verdict ? [paint.green(verdict)] : [],
    ...remarks.map((remark) => drawRemark(remark, paint)),
    notes.flatMap((note) => sentence(note)).map((line) => paint.dim(line)),
  ]);
  return `${[paint.bold(safeLine(title)), paint.dim(facts.join(" · ")), "", ...indent(body)].join("\n")}\n`;
}
