import type { Language } from "../base/language.ts";
import type { CourseSettings, ExerciseDefinition } from "../course/define.ts";
import type { Candidate } from "../intake/submission.ts";
import type { Program } from "../sandbox/program.ts";
import { visible } from "../sandbox/runtimes/javascript/show.ts";
import { type Choice, choiceFor, chooseFiles, isStub } from "./choose-files.ts";
import type { Workbench } from "./compilation.ts";
import { type Explanation, explain } from "./explain.ts";
import { judgeFunction } from "./judge-function.ts";
import { verdictMessages } from "./messages/verdicts.ts";
import type { Subject } from "./pack/pack.ts";
import type { Replay } from "./replay/replay.ts";
import { replayVerdict } from "./replay/replay-verdict.ts";
import type { Diagnostic, ExerciseResult, Status } from "./result.ts";
import { Runner } from "./runner.ts";

export interface Assignment {
  id: string;
  exercise: ExerciseDefinition;
  subjects: Subject[];
  settings: CourseSettings;
  language: Language;
}

/** A result before it is titled and scored. */
export type Judgement = Omit<ExerciseResult, "id" | "title" | "track" | "score" | "maxScore"> & { replay?: Replay };

type Finding = Explanation & Pick<Judgement, "replay">;

/** The exercise takes the status of its worst function. Among those that pass, one with a budget has more to say. */
function severity({ status, cost }: Explanation): number {
  if (status === "passed") return cost?.length ? 1 : 0;
  if (status === "over-budget") return 2;
  return status === "rule-violation" ? 4 : 3;
}

function within<Item extends { file: string }>(program: Program, items: Item[]): Item[] {
  return items.filter(({ file }) => program.some(({ path }) => path === file));
}

function compileError(program: Program, bench: Workbench, { settings, language }: Assignment): Explanation | undefined {
  const say = verdictMessages[language];
  const at = ({ message, ...location }: Diagnostic, describe: (error: string) => string): Explanation => ({
    status: "compile-error",
    message: describe(visible(message)),
    location,
  });
  const syntaxError = program.find(({ error }) => error)?.error;
  if (syntaxError) return at(syntaxError, say.syntaxError);
  if (!settings.strictTypes) return undefined;
  const [typeError] = within(program, bench.typeErrors);
  if (typeError) return at(typeError, say.typeError);
  const unchecked = program.some(({ path }) => bench.unchecked.includes(path));
  return unchecked ? { status: "compile-error", message: say.typeCheckStopped } : undefined;
}

async function judgeSubject(
  program: Program,
  subject: Subject,
  bench: Workbench,
  assignment: Assignment,
): Promise<Finding> {
  const { exercise, language, settings } = assignment;
  const error = compileError(program, bench, assignment);
  if (error) return error;
  const detailed = settings.feedback === "full";
  const runner = new Runner(bench.sandbox, program, exercise, subject.name);
  const verdict = await judgeFunction(runner, subject);
  const explanation = explain(verdict, { exercise, subject, program, language, detailed });
  if (verdict.status === "passed") return explanation;
  if (!isStub(program[0], subject)) {
    return detailed ? { ...explanation, replay: await replayVerdict(runner, subject, verdict) } : explanation;
  }
  return { ...explanation, mistake: undefined, hint: verdictMessages[language].hints.stillStub(subject.name) };
}

function notesOn(
  used: Choice[],
  attempts: Choice[],
  bench: Workbench,
  language: Language,
): Pick<Judgement, "notes" | "ambiguous"> {
  const say = verdictMessages[language];
  const paths = used.flatMap(({ program }) => program.map(({ path }) => path));
  const others = attempts.map(({ candidate }) => candidate.file.path).filter((path) => !paths.includes(path));
  const notes = [
    ...new Set(used.flatMap(({ candidate }) => candidate.note?.[language] ?? [])),
    ...(others.length > 0 ? [say.otherCandidates(paths[0], others)] : []),
    ...(paths.some((path) => bench.unchecked.includes(path)) ? [say.typeCheckStopped] : []),
  ];
  return { notes: notes.length > 0 ? notes : undefined, ambiguous: others.length > 0 || undefined };
}

/** The result of an exercise whose code was not run. */
export function unjudged(status: Status, message: string, names: string[]): Judgement {
  return { status, needsReview: false, message, functions: names.map((name) => ({ name, status })) };
}

export async function judgeExercise(
  candidates: Candidate[],
  bench: Workbench,
  assignment: Assignment,
): Promise<Judgement> {
  const { id, subjects, language } = assignment;
  const say = verdictMessages[language];
  const names = subjects.map(({ name }) => name);
  const { attempts, untouched } = chooseFiles(candidates, bench.compiled, subjects);
  if (attempts.length === 0) {
    if (untouched.length === 0) return unjudged("missing", say.missing(`${id}.ts`), names);
    return { ...unjudged("not-attempted", say.notAttempted, names), file: untouched[0].candidate.file.path };
  }

  const used = subjects.map((subject) => choiceFor(attempts, subject, subjects));
  const explanations: Finding[] = [];
  for (const [index, subject] of subjects.entries()) {
    explanations.push(await judgeSubject(used[index].program, subject, bench, assignment));
  }
  const [worst] = explanations.toSorted((a, b) => severity(b) - severity(a));
  const { program } = used[explanations.indexOf(worst)];
  const reviewReason = explanations.find((explanation) => explanation.reviewReason)?.reviewReason;
  const cost = explanations.flatMap((explanation) => explanation.cost ?? []);
  const warnings = assignment.settings.strictTypes ? [] : within(program, bench.typeErrors);
  return {
    ...worst,
    needsReview: reviewReason !== undefined,
    reviewReason,
    functions: explanations.map(({ status }, index) => ({ name: names[index], status })),
    file: program[0].path,
    cost: cost.length > 0 ? cost : undefined,
    warnings: warnings.length > 0 ? warnings : undefined,
    ...notesOn(used, attempts, bench, language),
  };
}
