// Runs one search on the text, and says how it fared.
import type { Language } from "../../base/language.ts";
import { visible } from "../../base/text.ts";
import { fromWire } from "../../base/values/wire.ts";
import { Flaw } from "../../course/answer.ts";
import { inLanguage } from "../../course/text.ts";
import { describeOutcome } from "../../judge/explain.ts";
import { verdictMessages } from "../../judge/messages/verdicts.ts";
import { Runner } from "../../judge/runner.ts";
import { answerOf } from "../../judge/test-case.ts";
import { raceMessages } from "../../report/messages/race.ts";
import type { Entry } from "../../report/race/result.ts";
import { locate } from "../../sandbox/program.ts";
import type { Sandbox } from "../../sandbox/sandbox.ts";
import { disagreementOf } from "./disagreement.ts";
import type { Entrant } from "./entrants.ts";
import { type Input, RaceRunner, raceLimits, type TimedRun } from "./race-runner.ts";
import type { RaceText } from "./text.ts";

export interface Race {
  source: RaceText;
  input: Input;
  /** Set where the input has characters above 255. */
  narrowed?: Input;
  right: number[];
  /** What each search may spend in the traced build, which is some ten times slower than the plain one. */
  mostTracedSteps: number;
  language: Language;
}

type Standing = Pick<Entry, "status" | "message" | "location" | "disagreement" | "matches">;

const warmUpLength = 100_000;

/** Beyond a comparison of every window in full, and a wide table for each character of the pattern. */
function fuelFor({ text, pattern }: Input): number {
  return Math.min(raceLimits.steps, 200_000 + 80_000 * pattern.length + text.length * (20 + 4 * pattern.length));
}

function standingOf({ outcome }: TimedRun, entrant: Entrant, { source, input, right, language }: Race): Standing {
  const { exercise, name, definition, program, author } = entrant;
  const say = raceMessages[language];
  if (outcome.kind !== "returned") {
    const context = { exercise: exercise.definition(), suite: { name }, program, language };
    const limit = outcome.kind === "limit" && say.limits[outcome.limit];
    const location = author === "student" ? locate(program, outcome.site) : undefined;
    return { status: "failed", message: limit || describeOutcome(outcome, context, true), location };
  }
  const args = definition.race?.(input.text, input.pattern) ?? [];
  const read = answerOf(definition).read(fromWire(outcome.value), ...args);
  if (read instanceof Flaw) return { status: "failed", message: visible(inLanguage(read.text, language)) };
  if (!Array.isArray(read)) return { status: "failed", message: verdictMessages[language].wrongAnswer(name) };
  const found = read.map((item) => (Array.isArray(item) ? item.at(-1) : item));
  const disagreement = disagreementOf(found, right, source, input.pattern.length);
  if (!disagreement) return { status: "agrees", matches: read.length };
  return { status: "disagrees", message: say.disagrees(disagreement), disagreement, matches: read.length };
}

function refusal({ exercise, definition, program }: Entrant, { input, language }: Race): Standing | undefined {
  const error = program.find((file) => file.error)?.error;
  if (error) {
    const { message, ...location } = error;
    return { status: "failed", message: verdictMessages[language].syntaxError(visible(message)), location };
  }
  const accepted = definition.accepts?.(...(definition.race?.(input.text, input.pattern) ?? [])) ?? true;
  if (accepted) return undefined;
  return { status: "skipped", message: raceMessages[language].notAccepted(input.pattern.length, exercise.id) };
}

/**
 * With characters above 255, the narrowed text goes first: it shows whether the code is right within the course's
 * contract, and how much fuel it needs, so that a loop on a missing table entry is soon stopped.
 */
async function compete(
  racer: RaceRunner,
  entrant: Entrant,
  race: Race,
): Promise<{ standing: Standing; input: Input; run: TimedRun }> {
  const attempt = async (input: Input, fuel: number): ReturnType<typeof compete> => {
    const run = await racer.run(input, fuel);
    return { standing: standingOf(run, entrant, race), input, run };
  };
  const safe = race.narrowed ?? race.input;
  // A short run warms the engine up for the timed one, and finds most endless loops at little cost.
  const start = { ...safe, text: safe.text.slice(0, warmUpLength) };
  const warmUp = await attempt(start, fuelFor(start));
  if (warmUp.run.outcome.kind === "limit") return warmUp;
  const first = await attempt(safe, fuelFor(safe));
  if (!race.narrowed || first.standing.status !== "agrees") return first;
  const real = await attempt(
    race.input,
    Math.min(raceLimits.steps, 3 * first.run.outcome.steps + fuelFor({ ...safe, text: "" })),
  );
  if (real.standing.status === "agrees") return real;
  const message = raceMessages[race.language].narrowOnly(real.standing.message ?? "");
  return { ...first, standing: { ...real.standing, status: "narrow-only", matches: first.standing.matches, message } };
}

/** `advance` is called twice: once the search has run, and once it has been counted. */
export async function runEntrant(sandbox: Sandbox, entrant: Entrant, race: Race, advance: () => void): Promise<Entry> {
  const { exercise, name, definition, author, program } = entrant;
  const file = author === "student" ? program[0].path : undefined;
  const racer = new RaceRunner(new Runner(sandbox, program, exercise.definition(), name), definition);
  const refused = refusal(entrant, race);
  const result = refused ? undefined : await compete(racer, entrant, race);
  advance();
  let figures: Partial<Entry> = {};
  if (result?.standing.matches !== undefined) {
    const { input, run } = result;
    const { steps } = run.outcome;
    const milliseconds = await racer.time(input, run, fuelFor(input));
    figures = { ...(await racer.count(input, steps, race.mostTracedSteps)), steps, milliseconds };
  }
  advance();
  return {
    exercise: exercise.id,
    function: name,
    author,
    file,
    status: "failed",
    ...refused,
    ...result?.standing,
    ...figures,
  };
}
