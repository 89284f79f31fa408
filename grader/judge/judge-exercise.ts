import type { Language } from "../base/language.ts";
import { visible } from "../base/text.ts";
import type { CourseSettings, ExerciseDefinition } from "../course/define.ts";
import type { Program } from "../sandbox/program.ts";
import { answerFileName } from "../sandbox/runtimes/index.ts";
import { choiceFor, chooseFiles, isStub } from "./choose-files.ts";
import type { Compilation } from "./compilation.ts";
import { type Explanation, explain } from "./explain.ts";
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

type Finding = Explanation & Pick<ExerciseVerdict, "replay">;

/** The exercise takes the status of its worst function. Among those that pass, one with a budget or a doubt has more to say. */
function severity({ status, cost, parting }: Explanation): number {
  if (status === "passed") return parting ? 2 : cost?.length ? 1 : 0;
  if (status === "over-budget") return 3;
  return status === "rule-violation" ? 5 : 4;
}

function within<Item extends { file: string }>(program: Program, items: Item[]): Item[] {
  return items.filter(({ file }) => program.some(({ path }) => path === file));
}

function compileError(
  program: Program,
  compilation: Compilation,
  { settings, language }: PreparedExercise,
): Explanation | undefined {
  const say = verdictMessages[language];
  const at = ({ message, ...location }: Diagnostic, describe: (error: string) => string): Explanation => ({
    status: "compile-error",
    message: describe(visible(message)),
    location,
  });
  const syntaxError = program.find(({ error }) => error)?.error;
  if (syntaxError) return at(syntaxError, say.syntaxError);
  if (!settings.strictTypes) return undefined;
  const [typeError] = within(program, compilation.typeErrors);
  if (typeError) return at(typeError, say.typeError);
  const unchecked = program.some(({ path }) => compilation.unchecked.includes(path));
  return unchecked ? { status: "compile-error", message: say.typeCheckStopped } : undefined;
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
  const detailed = settings.feedback === "full";
  const runner = new Runner(compilation.sandbox, program, exercise, suite.name);
  const verdict = await judgeFunction(runner, suite);
  const explanation = explain(verdict, { exercise, suite, program, language, detailed });
  if (verdict.status === "passed" && !verdict.finding) return explanation;
  if (!isStub(program[0], suite)) {
    return detailed ? { ...explanation, replay: await replayVerdict(runner, suite, verdict) } : explanation;
  }
  return { ...explanation, mistake: undefined, hint: verdictMessages[language].hints.stillStub(suite.name) };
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
  const { attempts, untouched } = chooseFiles(candidates, compilation.compiled, suites);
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
  return {
    ...worst,
    needsReview: reviewReason !== undefined,
    reviewReason,
    functions: explanations.map(({ status }, index) => ({ name: names[index], status })),
    file: program[0].path,
    cost: cost.length > 0 ? cost : undefined,
    warnings: warnings.length > 0 ? warnings : undefined,
    ...notesOn(used, attempts, compilation, language),
  };
}
