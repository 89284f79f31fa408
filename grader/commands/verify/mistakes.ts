// Each known mistake fails, and is told so in its own words.
import { type Mistake, readMistakes } from "../../course/exercise-files.ts";
import { inLanguage } from "../../course/text.ts";
import { type ExerciseVerdict, judgeExercise } from "../../judge/judge-exercise.ts";
import { compileCourseFile } from "../../judge/pack/answers.ts";
import { withoutSecrets } from "../../judge/pack/pack.ts";
import type { Program } from "../../sandbox/program.ts";
import { seedsEscaped, type Verification } from "./verification.ts";

/** As in a student's kit: no hidden case, and no reference to shrink with. */
function judgeInKit(
  { course, exercise, sandbox, suites }: Verification,
  { file }: Mistake,
  compiled: Program,
): Promise<ExerciseVerdict> {
  return judgeExercise(
    [{ file, imports: [], by: "name" }],
    { sandbox, link: () => compiled, typeErrors: [], unchecked: [] },
    {
      id: exercise.id,
      exercise: exercise.definition(),
      suites: suites.map(withoutSecrets),
      settings: { ...course.settings, strictTypes: false, feedback: "full" },
      language: "en",
    },
  );
}

function faultOf(
  mistake: Mistake,
  { status, message, hint, cost = [], ...result }: ExerciseVerdict,
): string | undefined {
  if (result.graderError) return `cannot be explained: ${result.graderError}`;
  if (status === "passed") {
    const figures = cost.map(({ measure, family, points }) => {
      const { student, budget } = points[points.length - 1];
      return `\n${measure} ${student}, budget ${budget}: ${family}`;
    });
    return `passes the visible cases: add a case or a cost family that shows this mistake.${figures.join("")}`;
  }
  if (mistake.status && mistake.status !== status) return `says ${mistake.status}, and gets ${status}: ${message}`;
  if (result.mistake === mistake.id || hint === inLanguage(mistake.hint, "en")) return undefined;
  const verdict = `${status}: ${message} ${result.counterexample?.call ?? ""}`.trim();
  if (!result.mistake) return `is not recognised, and does not get its hint.\n${verdict}`;
  return `gets the hint of ${result.mistake}: add a visible case that tells them apart, or keep only one.\n"${hint}"\n${verdict}`;
}

export async function checkMistakes(verification: Verification, peakSteps: number[]): Promise<void> {
  const { course, exercise, sandbox, bySeed, report } = verification;
  const mistakes = readMistakes(course, exercise.id);
  report.mistakes = mistakes.length;
  for (const mistake of mistakes) {
    const at = { check: "mistakes", file: mistake.file.path } as const;
    const program = await compileCourseFile(sandbox, mistake.file);
    const verdict = await judgeInKit(verification, mistake, program);
    const fault = faultOf(mistake, verdict);
    if (fault) report.problems.push({ ...at, message: fault });
    // Cost and rules are judged alike in a kit and by the teacher.
    if (!["wrong-answer", "runtime-error", "limit-exceeded"].includes(verdict.status)) continue;
    const escaped = await seedsEscaped(verification, program, peakSteps);
    if (escaped === 0) continue;
    const message = `passes the hidden cases of ${escaped} of ${bySeed.length} seeds: add a "secret" case to hidden.ts.`;
    (escaped === bySeed.length ? report.problems : report.notes).push({ ...at, message });
  }
}
