// Workflow commands that put each failure and type warning on the student's own line.
import type { Language } from "../../base/language.ts";
import { clip, sourceLines } from "../../base/text.ts";
import type { ExerciseResult, GradedStudent, Location } from "../../judge/result.ts";
import { runtimeOf } from "../../sandbox/runtimes/index.ts";
import { feedbackMessages } from "../messages/feedback.ts";
import { labelOf } from "../messages/statuses.ts";
import { nextStep } from "../next-step.ts";
import { inStatusGroup } from "../statuses.ts";
import { safeLine } from "../terminal/safe-line.ts";
import { plainFailure } from "./plain-failure.ts";

// GitHub drops the annotations of a level after the tenth, and cuts a message at 4,096 characters.
const maxPerLevel = 10;
const maxMessageLength = 4000;

function escapeMessage(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent);
}

function escapeProperty(text: string): string {
  return safeLine(text).replace(/[%:,]/g, encodeURIComponent);
}

/** A wrong answer has no line at fault: it goes on the first mention of the function, outside comments. */
function placeOf({ location, file, functions }: ExerciseResult, { sources }: GradedStudent): Location | undefined {
  if (location || !file) return location;
  const failing = functions.find(({ status }) => status !== "passed")?.name ?? "";
  const lines = sourceLines(sources.find(({ path }) => path === file)?.text ?? "");
  const { commentLine } = runtimeOf(file).syntax;
  const index = lines.findIndex((line) => !commentLine.test(line) && line.split(/[^\w$]+/).includes(failing));
  return { file, line: Math.max(index, 0) + 1 };
}

export function githubAnnotations(
  graded: GradedStudent,
  language: Language,
  pathInRepository: (file: string) => string,
): string[] {
  const command = (level: string, at: Location | undefined, title: string, message: string): string => {
    const properties = Object.entries({ file: at && pathInRepository(at.file), line: at?.line, col: at?.column, title })
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
    return `::${level} ${properties.join(",")}::${escapeMessage(clip(message, maxMessageLength))}`;
  };
  const describe = (level: string, exercise: ExerciseResult): string =>
    command(
      level,
      placeOf(exercise, graded),
      `${exercise.title} · ${labelOf(exercise, language)}`,
      plainFailure(exercise, graded, language),
    );

  const { exercises } = graded.result;
  const next = nextStep(exercises);
  const failed = inStatusGroup(exercises, "failed").toSorted((a, b) => Number(b === next) - Number(a === next));
  const errors = [...inStatusGroup(exercises, "ungraded"), ...failed].map((exercise) => describe("error", exercise));
  const warnings = exercises
    .flatMap(({ warnings = [] }) => warnings)
    .map((warning) => command("warning", warning, feedbackMessages[language].warnings, safeLine(warning.message)));
  const toStart = next && failed.length === 0 ? [describe("notice", next)] : [];
  return [...errors.slice(0, maxPerLevel), ...[...new Set(warnings)].slice(0, maxPerLevel), ...toStart];
}
