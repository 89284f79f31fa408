import { UsageError } from "../../base/errors.ts";
import { functionNameKey } from "../../base/function-names.ts";
import type { Language } from "../../base/language.ts";
import { visible } from "../../base/text.ts";
import type { ExerciseDefinition } from "../../course/define.ts";
import { inLanguage } from "../../course/text.ts";
import { verdictMessages } from "../../judge/messages/verdicts.ts";
import { Packs } from "../../judge/pack/packs.ts";
import { Runner } from "../../judge/runner.ts";
import type { Trace } from "../../report/replay/trace.ts";
import { supportsColour } from "../../report/terminal/colour.ts";
import { renderTrace } from "../../report/terminal/trace.ts";
import { Pool } from "../../sandbox/pool.ts";
import { answerFileName } from "../../sandbox/runtimes/index.ts";
import { commandMessages } from "../shared/messages.ts";
import { programsFor, readWork } from "../shared/student-programs.ts";
import { writePage } from "../shared/write-page.ts";
import { argumentsFrom } from "./arguments.ts";
import { traceMessages } from "./messages.ts";
import type { TraceRequest } from "./request.ts";
import { traceCall } from "./trace-call.ts";

/** By default, the one that has a replay. */
function chooseFunction({ functions }: ExerciseDefinition, wanted: string | undefined, language: Language): string {
  const names = Object.keys(functions);
  if (wanted === undefined) return names.find((name) => functions[name].replay) ?? names[0];
  const found = names.find((name) => functionNameKey(name) === functionNameKey(wanted));
  if (!found) throw new UsageError(traceMessages[language].unknownFunction(wanted, names.join(", ")));
  return found;
}

export async function runTrace(request: TraceRequest): Promise<void> {
  const { course, exercise: found, language, paths } = request;
  const { id } = found;
  const say = traceMessages[language];

  if (course.settings.feedback === "verdicts") throw new UsageError(say.verdictsOnly);
  const exercise = found.definition();
  const name = chooseFunction(exercise, request.function, language);
  const target = { id, name, definition: exercise.functions[name], language };
  const args = argumentsFrom(request, target);

  const pool = new Pool(1);
  const packs = new Packs(course, pool);
  const work = await readWork(paths, packs);
  const follow = async (): Promise<Trace> => {
    const suite = (await packs.suites(found))[Object.keys(exercise.functions).indexOf(name)];
    const own = (await programsFor(work, found, { packs, pool, language })).get(name);
    const program = own ?? (paths.length === 0 ? suite.reference?.program : undefined);
    if (!program) throw new UsageError(say.noAnswer(name, paths.join(", ") || ".", answerFileName(id)));
    const error = program.find((file) => file.error)?.error;
    if (error) {
      const { message, ...location } = error;
      return { judged: "wrong", message: verdictMessages[language].syntaxError(visible(message)), location };
    }
    const tracing = { ...target, exercise, suite, ofStudent: own !== undefined };
    return pool.use((sandbox) => traceCall(new Runner(sandbox, program, exercise, name), tracing, args));
  };
  const trace = await follow().finally(() => pool.close());

  const context = { title: inLanguage(exercise.title, language), sources: work.files, language };
  const width = process.stdout.columns || 100;
  process.stdout.write(renderTrace(trace, { ...context, colour: supportsColour(process.stdout), width }));
  if (!request.out) return;
  const { renderTracePage } = await import("../../report/html/trace-page.ts");
  const page = renderTracePage(trace, { ...context, course: inLanguage(course.title, language) });
  console.log(`\n${commandMessages[language].pageWritten(await writePage(request.out, "trace.html", page, language))}`);
}
