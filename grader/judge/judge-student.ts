import type { Language } from "../base/language.ts";
import { CourseError, type Exercise, functionNames } from "../course/course.ts";
import { inLanguage } from "../course/text.ts";
import type { Pool } from "../sandbox/pool.ts";
import { answerFileName } from "../sandbox/runtimes/index.ts";
import { type Compilation, compileAndCheck } from "./compilation.ts";
import { type ExerciseVerdict, judgeExercise, unjudged } from "./judge-exercise.ts";
import { verdictMessages } from "./messages/verdicts.ts";
import type { Packs } from "./pack/packs.ts";
import { linkPrerequisites } from "./prerequisites.ts";
import type { ExerciseResult, GradedStudent } from "./result.ts";
import { scoreStudent } from "./score.ts";
import { shownFiles } from "./shown-files.ts";
import { type Candidate, filesOf, type StudentWork } from "./student-work.ts";

import { timeBudget } from "./time-budget.ts";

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

export function titled(
  exercise: Exercise,
  { replay: _forThePage, ...verdict }: ExerciseVerdict,
  language: Language,
): ExerciseResult {
  const { id, track } = exercise;
  const title = functionNames(exercise).length > 0 ? inLanguage(exercise.definition().title, language) : id;
  return { id, title, track: track && inLanguage(track, language), score: 0, maxScore: 0, ...verdict };
}

async function judgeAll(wanted: [Exercise, Candidate[]][], context: JudgeContext): Promise<ExerciseVerdict[]> {
  const { packs, pool, language, seed } = context;
  const { settings } = packs.course;
  // Packs take sandboxes of their own, so they come first. One that cannot be built is reported where it is awaited again.
  await Promise.allSettled(
    wanted.map(([exercise, candidates]) => candidates.length > 0 && packs.suites(exercise, seed)),
  );
  const files = filesOf(wanted.flatMap(([, candidates]) => candidates));
  return pool.use(async (sandbox) => {
    const share = timeBudget(sandbox, 1 + wanted.filter(([, candidates]) => candidates.length > 0).length);
    let compiling: Promise<Compilation> | undefined;
    const judge = async (exercise: Exercise, candidates: Candidate[]): Promise<ExerciseVerdict> => {
      const { id } = exercise;
      const definition = exercise.definition();
      if (candidates.length === 0)
        return unjudged("missing", verdictMessages[language].missing(answerFileName(id)), functionNames(exercise));
      const suites = await packs.suites(exercise, seed);
      compiling ??= share(() => compileAndCheck(sandbox, files, settings.strictTypes, language));
      const compilation = await compiling;
      return share(() =>
        judgeExercise(candidates, compilation, { id, exercise: definition, suites, settings, language }),
      );
    };
    const verdicts: ExerciseVerdict[] = [];
    for (const [exercise, candidates] of wanted) {
      verdicts.push(await judge(exercise, candidates).catch((error) => graderError(exercise, error, language)));
    }
    return verdicts;
  });
}

export async function judgeStudent(
  work: StudentWork,
  exercises: Exercise[],
  context: JudgeContext,
): Promise<GradedStudent> {
  const { id, name, candidates, files, problems, unplaced } = work;
  const { language, packs } = context;

  const wanted = exercises.map((exercise): [Exercise, Candidate[]] => [exercise, candidates.get(exercise.id) ?? []]);
  const verdicts = await judgeAll(wanted, context);
  const results = exercises.map((exercise, index) => titled(exercise, verdicts[index], language));

  const replays = verdicts.flatMap(({ replay }, index) => (replay ? [[exercises[index].id, replay] as const] : []));
  const result = {
    id,
    name,
    score: 0,
    maxScore: 0,
    problems: problems.map((problem) => problem[language]),
    unplaced,
    exercises: results,
  };
  return {
    result: linkPrerequisites(scoreStudent(result, packs.course.settings), exercises),
    sources: shownFiles(
      files,
      results,
      replays.map(([, replay]) => replay),
    ),
    replays: replays.length > 0 ? Object.fromEntries(replays) : undefined,
  };
}
