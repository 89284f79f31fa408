// The job summary, in Markdown. A student's text appears only inside code blocks.
import type { Language } from "../../base/language.ts";
import { formatScore } from "../../base/numbers.ts";
import { clip } from "../../base/text.ts";
import type { GradedStudent } from "../../judge/result.ts";
import { ciMessages } from "../messages/ci.ts";
import { labelOf } from "../messages/statuses.ts";
import { terminalMessages } from "../messages/terminal.ts";
import { inStatusGroup, signOf } from "../statuses.ts";
import { plainFailure } from "./plain-failure.ts";

// GitHub drops a summary of more than 1 MiB whole. These keep the details under 600 kB.
const maxDetailed = 40;
const maxDetailLength = 5000;

function literal(text: string): string {
  return text.replace(/\s*\n\s*/g, " ").replace(/[\\`*_[\]<>|&~#$]/g, "\\$&");
}

function codeBlock(text: string): string {
  const fence = "`".repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}text\n${text}\n${fence}`;
}

function row(cells: string[]): string {
  return `| ${cells.join(" | ")} |`;
}

export function githubSummary(
  graded: GradedStudent,
  { course, language }: { course: string; language: Language },
): string {
  const { exercises } = graded.result;
  const words = ciMessages[language];
  const rows = exercises.map((exercise) => [
    exercise.title,
    `${signOf(exercise)} ${labelOf(exercise, language)}`,
    exercise.score === null ? "" : formatScore(exercise.score, exercise.maxScore, language),
  ]);
  const details = [...inStatusGroup(exercises, "ungraded"), ...inStatusGroup(exercises, "failed")]
    .slice(0, maxDetailed)
    .flatMap((exercise) => [
      `### ${literal(exercise.title)}`,
      codeBlock(clip(plainFailure(exercise, graded, language), maxDetailLength)),
    ]);
  const passed = terminalMessages[language].passed(inStatusGroup(exercises, "passed").length, exercises.length);
  const table = [words.columns, ["---", "---", "---:"], ...rows.map((cells) => cells.map(literal))].map(row).join("\n");
  return `${[`## ${literal(course)} · ${passed}`, words.advice, ...details, table].join("\n\n")}\n`;
}
