import type { Language } from "../base/language.ts";
import { CourseError, type Exercise } from "../course/course.ts";
import { inLanguage } from "../course/define.ts";
import { candidatesFor, functionNames, wantedBy } from "../intake/answers.ts";
import { problemsWith } from "../intake/match.ts";
import type { Candidate, SourceFile, Submission } from "../intake/submission.ts";
import type { Pool } from "../sandbox/pool.ts";
import { withImports } from "../sandbox/runtimes/javascript/files/imports.ts";
import { prepareWorkbench, type Workbench } from "./compilation.ts";
import { type Judgement, judgeExercise, unjudged } from "./judge-exercise.ts";
import { verdictMessages } from "./messages/verdicts.ts";
import type { Packs } from "./pack/packs.ts";
import { linkPrerequisites } from "./prerequisites.ts";
import type { ExerciseResult, GradedStudent } from "./result.ts";
import { scoreStudent } from "./score.ts";

export interface Examiner {
  packs: Packs;
  pool: Pool;
  language: Language;
  seed?: string;
}

function graderError(exercise: Exercise, error: unknown, language: Language): Judgement {
  const detail = error instanceof CourseError || !(error instanceof Error) ? String(error) : String(error.stack);
  const judgement = unjudged("grader-error", verdictMessages[language].graderError, functionNames(exercise));
  return { ...judgement, graderError: detail.replace(/^Error: /, "") };
}

function titled(
  exercise: Exercise,
  { replay: _forThePage, ...judgement }: Judgement,
  language: Language,
): ExerciseResult {
  const { id, track } = exercise;
  const title = functionNames(exercise).length > 0 ? inLanguage(exercise.definition().title, language) : id;
  return { id, title, track: track && inLanguage(track, language), score: 0, maxScore: 0, ...judgement };
}

async function judgeAll(
  submission: Submission,
  wanted: [Exercise, Candidate[]][],
  examiner: Examiner,
): Promise<Judgement[]> {
  const { packs, pool, language, seed } = examiner;
  const { settings } = packs.course;
  // Packs take sandboxes of their own, so they come first. One that cannot be built is reported where it is awaited again.
  await Promise.allSettled(
    wanted.map(([exercise, candidates]) => candidates.length > 0 && packs.subjects(exercise, seed)),
  );
  const files = withTheirImports(
    wanted.flatMap(([, candidates]) => candidates),
    submission,
  );
  return pool.use(async (sandbox) => {
    let bench: Promise<Workbench> | undefined;
    const judge = async (exercise: Exercise, candidates: Candidate[]): Promise<Judgement> => {
      const { id } = exercise;
      const definition = exercise.definition();
      if (candidates.length === 0)
        return unjudged("missing", verdictMessages[language].missing(`${id}.ts`), functionNames(exercise));
      const subjects = await packs.subjects(exercise, seed);
      bench ??= prepareWorkbench(sandbox, files, settings.strictTypes, language);
      return judgeExercise(candidates, await bench, { id, exercise: definition, subjects, settings, language });
    };
    const judgements: Judgement[] = [];
    for (const [exercise, candidates] of wanted) {
      judgements.push(await judge(exercise, candidates).catch((error) => graderError(exercise, error, language)));
    }
    return judgements;
  });
}

function withTheirImports(candidates: Candidate[], { files }: Submission): SourceFile[] {
  return [...new Set(candidates.flatMap(({ file }) => withImports(file, files)))];
}

export async function judgeStudent(
  submission: Submission,
  exercises: Exercise[],
  examiner: Examiner,
): Promise<GradedStudent> {
  const { id, name, files } = submission;
  const { language, packs } = examiner;
  const candidates = candidatesFor(submission, packs.course);
  const wanted = exercises.map((exercise): [Exercise, Candidate[]] => [exercise, candidates.get(exercise.id) ?? []]);
  const judgements = await judgeAll(submission, wanted, examiner);
  const results = exercises.map((exercise, index) => titled(exercise, judgements[index], language));

  const placed = withTheirImports([...candidates.values()].flat(), submission);
  const replays = judgements.flatMap(({ replay }, index) => (replay ? [[exercises[index].id, replay] as const] : []));
  const shown = new Set([
    ...results.flatMap(({ file, location, warnings = [] }) => [file, location?.file, ...warnings.map((at) => at.file)]),
    ...replays.flatMap(([, { places }]) => places.map(({ file }) => file)),
  ]);
  const result = {
    id,
    name,
    score: 0,
    maxScore: 0,
    problems: problemsWith(submission, wantedBy(packs.course)).map((problem) => problem[language]),
    unplaced: files.filter((file) => !file.supporting && !placed.includes(file)).map(({ path }) => path),
    exercises: results,
  };
  return {
    result: linkPrerequisites(scoreStudent(result, packs.course.settings), exercises),
    sources: files.filter(({ path }) => shown.has(path)).map(({ path, text }) => ({ path, text })),
    replays: replays.length > 0 ? Object.fromEntries(replays) : undefined,
  };
}
