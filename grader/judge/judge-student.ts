import type { Language } from "../base/language.ts";
import { CourseError, type Exercise } from "../course/course.ts";
import { inLanguage } from "../course/define.ts";
import { candidatesFor, exerciseNames, functionNames } from "../intake/answers.ts";
import { problemsWith } from "../intake/match.ts";
import type { Candidate, SourceFile, Submission } from "../intake/submission.ts";
import type { Pool } from "../sandbox/pool.ts";
import { withImports } from "../sandbox/runtimes/javascript/files/imports.ts";
import { type Compilation, compileAndCheck } from "./compilation.ts";
import { type ExerciseVerdict, judgeExercise, unjudged } from "./judge-exercise.ts";
import { verdictMessages } from "./messages/verdicts.ts";
import type { Packs } from "./pack/packs.ts";
import { linkPrerequisites } from "./prerequisites.ts";
import type { ExerciseResult, GradedStudent } from "./result.ts";
import { scoreStudent } from "./score.ts";

export interface JudgeContext {
  packs: Packs;
  pool: Pool;
  language: Language;
  seed?: string;
}

function graderError(exercise: Exercise, error: unknown, language: Language): ExerciseVerdict {
  const detail = error instanceof CourseError || !(error instanceof Error) ? String(error) : String(error.stack);
  const verdict = unjudged("grader-error", verdictMessages[language].graderError, functionNames(exercise));
  return { ...verdict, graderError: detail.replace(/^Error: /, "") };
}

function titled(
  exercise: Exercise,
  { replay: _forThePage, ...verdict }: ExerciseVerdict,
  language: Language,
): ExerciseResult {
  const { id, track } = exercise;
  const title = functionNames(exercise).length > 0 ? inLanguage(exercise.definition().title, language) : id;
  return { id, title, track: track && inLanguage(track, language), score: 0, maxScore: 0, ...verdict };
}

async function judgeAll(
  submission: Submission,
  wanted: [Exercise, Candidate[]][],
  context: JudgeContext,
): Promise<ExerciseVerdict[]> {
  const { packs, pool, language, seed } = context;
  const { settings } = packs.course;
  // Packs take sandboxes of their own, so they come first. One that cannot be built is reported where it is awaited again.
  await Promise.allSettled(
    wanted.map(([exercise, candidates]) => candidates.length > 0 && packs.suites(exercise, seed)),
  );
  const files = withTheirImports(
    wanted.flatMap(([, candidates]) => candidates),
    submission,
  );
  return pool.use(async (sandbox) => {
    let compilation: Promise<Compilation> | undefined;
    const judge = async (exercise: Exercise, candidates: Candidate[]): Promise<ExerciseVerdict> => {
      const { id } = exercise;
      const definition = exercise.definition();
      if (candidates.length === 0)
        return unjudged("missing", verdictMessages[language].missing(`${id}.ts`), functionNames(exercise));
      const suites = await packs.suites(exercise, seed);
      compilation ??= compileAndCheck(sandbox, files, settings.strictTypes, language);
      return judgeExercise(candidates, await compilation, { id, exercise: definition, suites, settings, language });
    };
    const verdicts: ExerciseVerdict[] = [];
    for (const [exercise, candidates] of wanted) {
      verdicts.push(await judge(exercise, candidates).catch((error) => graderError(exercise, error, language)));
    }
    return verdicts;
  });
}

function withTheirImports(candidates: Candidate[], { files }: Submission): SourceFile[] {
  return [...new Set(candidates.flatMap(({ file }) => withImports(file, files)))];
}

export async function judgeStudent(
  submission: Submission,
  exercises: Exercise[],
  context: JudgeContext,
): Promise<GradedStudent> {
  const { id, name, files } = submission;
  const { language, packs } = context;
  const candidates = candidatesFor(submission, packs.course);
  const wanted = exercises.map((exercise): [Exercise, Candidate[]] => [exercise, candidates.get(exercise.id) ?? []]);
  const verdicts = await judgeAll(submission, wanted, context);
  const results = exercises.map((exercise, index) => titled(exercise, verdicts[index], language));

  const placed = withTheirImports([...candidates.values()].flat(), submission);
  const replays = verdicts.flatMap(({ replay }, index) => (replay ? [[exercises[index].id, replay] as const] : []));
  const shown = new Set([
    ...results.flatMap(({ file, location, warnings = [] }) => [file, location?.file, ...warnings.map((at) => at.file)]),
    ...replays.flatMap(([, { places }]) => places.map(({ file }) => file)),
  ]);
  const result = {
    id,
    name,
    score: 0,
    maxScore: 0,
    problems: problemsWith(submission, exerciseNames(packs.course)).map((problem) => problem[language]),
    unplaced: files.filter((file) => !file.supporting && !placed.includes(file)).map(({ path }) => path),
    exercises: results,
  };
  return {
    result: linkPrerequisites(scoreStudent(result, packs.course.settings), exercises),
    sources: files.filter(({ path }) => shown.has(path)).map(({ path, text }) => ({ path, text })),
    replays: replays.length > 0 ? Object.fromEntries(replays) : undefined,
  };
}
