import { describeError } from "../base/errors.ts";
import type { Language } from "../base/language.ts";
import { visible } from "../base/text.ts";
import type { CourseSettings, ExerciseDefinition } from "../course/define.ts";
import type { Program } from "../sandbox/program.ts";
import { answerFileName } from "../sandbox/runtimes/index.ts";
import { choiceFor, chooseFiles, isStub } from "./choose-files.ts";
import type { Compilation } from "./compilation.ts";
import { type ExplainContext, type Explanation, explain } from "./explain.ts";
import { notesOn } from "./file-notes.ts";
import { judgeFunction } from "./judge-function.ts";
import { verdictMessages } from "./messages/verdicts.ts";
import type { TestSuite } from "./pack/pack.ts";
import type { Replay } from "./replay/replay.ts";
import { replayVerdict } from "./replay/replay-verdict.ts";
import type { Diagnostic, ExerciseResult, Status } from "./result.ts";
import { Runner } from "./runner.ts";
import type { Candidate } from "./student-work.ts";

export interface PreparedExercise {
  id: string;
  exercise: ExerciseDefinition;
  suites: TestSuite[];
  settings: CourseSettings;
  language: Language;
}

/** A result before it is titled and scored. */
export type ExerciseVerdict = Omit<ExerciseResult, "id" | "title" | "track" | "score" | "maxScore"> & {
  replay?: Replay;
};

type Finding = Explanation &
  Pick<ExerciseVerdict, "replay"> & { /** Why there is nothing but the verdict. */ fault?: string };

/** The exercise takes the status of its worst function. Among those that pass, one with a budget or a doubt has more to say. */
function severity({ status, cost, parting }: Explanation): number {
  if (status === "passed") return parting ? 2 : cost?.length ? 1 : 0;
  if (status === "over-budget") return 3;
  return status === "rule-violation" ? 5 : 4;
}

function within<Item extends { file: string }>(program: Program, items: Item[]): Item[] {
  const paths = new Set(program.map(({ path }) => path));
  return items.filter(({ file }) => paths.has(file));
}

function compileError(
  program: Program,
  compilation: Compilation,
  { settings, language }: PreparedExercise,
): Explanation | undefined {
  const say = verdictMessages[language];
  const at = ({ message, file, line, column }: Diagnostic, describe: (error: string) => string): Explanation => ({
    status: "compile-error",
    message: describe(visible(message)),
    location: { file, line, column },
  });
  const error = program.find((file) => file.error)?.error;
  if (error?.pastLimit)
    return { ...at(error, say.notCompiled), status: "limit-exceeded", reviewReason: say.review.notCompiled };
  if (error) return at(error, say.syntaxError);
  if (!settings.strictTypes) return undefined;
  const [typeError] = within(program, compilation.typeErrors);
  if (typeError) return at(typeError, say.typeError);
  const unchecked = new Set(compilation.unchecked);
  if (!program.some(({ path }) => unchecked.has(path))) return undefined;
  return { status: "compile-error", message: say.typeCheckStopped, reviewReason: say.review.notCompiled };
}

async function judgeInFull(runner: Runner, context: ExplainContext): Promise<Finding> {
  const { suite, program, language, detailed } = context;
  const verdict = await judgeFunction(runner, suite);
  const explanation = explain(verdict, context);
  if (verdict.status === "passed" && !verdict.finding) return explanation;
  if (!isStub(program[0], suite)) {
    return detailed ? { ...explanation, replay: await replayVerdict(runner, suite, verdict) } : explanation;
  }
  return { ...explanation, mistake: undefined, hint: verdictMessages[language].hints.stillStub(suite.name) };
}

async function judgeSuite(
  program: Program,
  suite: TestSuite,
  compilation: Compilation,
  prepared: PreparedExercise,
): Promise<Finding> {
  const { exercise, language, settings } = prepared;
  const error = compileError(program, compilation, prepared);
  if (error) return error;
  const context = { exercise, suite, program, language, detailed: settings.feedback === "full" };
  const runner = new Runner(compilation.sandbox, program, exercise, suite.name);
  try {
    return await judgeInFull(runner, context);
  } catch (fault) {
    // Shrinking, hints and drawings only explain a verdict. If it can be reached without them, it stands.
    const bare = explain(await judgeFunction(runner, suite, true), { ...context, detailed: false });
    return { ...bare, fault: describeError(fault) };
  }
}

/** The result of an exercise whose code was not run. */
export function unjudged(status: Status, message: string, names: string[]): ExerciseVerdict {
  return { status, needsReview: false, message, functions: names.map((name) => ({ name, status })) };
}

export async function judgeExercise(
  candidates: Candidate[],
  compilation: Compilation,
  prepared: PreparedExercise,
): Promise<ExerciseVerdict> {
  const { id, suites, language } = prepared;
  const say = verdictMessages[language];
  const names = suites.map(({ name }) => name);
  const { attempts, untouched } = chooseFiles(candidates, compilation.link, suites);
  if (attempts.length === 0) {
    if (untouched.length === 0) return unjudged("missing", say.missing(answerFileName(id)), names);
    return { ...unjudged("not-attempted", say.notAttempted, names), file: untouched[0].candidate.file.path };
  }

  const used = suites.map((suite) => choiceFor(attempts, suite, suites));
  const explanations: Finding[] = [];
  for (const [index, suite] of suites.entries()) {
    explanations.push(await judgeSuite(used[index].program, suite, compilation, prepared));
  }
  const [worst] = explanations.toSorted((a, b) => severity(b) - severity(a));
  const { program } = used[explanations.indexOf(worst)];
  const reviewReason = explanations.find((explanation) => explanation.reviewReason)?.reviewReason;
  const cost = explanations.flatMap((explanation) => explanation.cost ?? []);
  const warnings = prepared.settings.strictTypes ? [] : within(program, compilation.typeErrors);
  const { fault, ...explained } = worst;
  const { notes, ambiguous } = notesOn(used, attempts, compilation, language);
  if (fault) notes.push(say.notExplained);
  return {
    ...explained,
    needsReview: reviewReason !== undefined,
    reviewReason,
    functions: explanations.map(({ status }, index) => ({ name: names[index], status })),
    file: program[0].path,
    cost: cost.length > 0 ? cost : undefined,
    warnings: warnings.length > 0 ? warnings : undefined,
    notes: notes.length > 0 ? notes : undefined,
    ambiguous,
    graderError: fault,
  };
}
